import type { Automaton, State, Transition } from "./automaton.js";

interface OpenState<Letter> {
  accepting: boolean;
  readonly transitions: Transition<Letter>[];
}

/** Adds a copy of an automaton's states but the first, and gives the first state's transitions and the new ends. */
function append<Letter>(
  states: OpenState<Letter>[],
  part: Automaton<Letter>,
): { entries: Transition<Letter>[]; ends: OpenState<Letter>[] } {
  const offset = states.length - 1;
  const [start, ...rest] = part.map(({ accepting, transitions }) => ({
    accepting,
    transitions: transitions.map(({ letter, to }) => ({ letter, to: to + offset })),
  }));
  for (const state of rest) states.push(state);
  return { entries: start.transitions, ends: rest.filter((state) => state.accepting) };
}

function link<Letter>(from: readonly OpenState<Letter>[], entries: readonly Transition<Letter>[]): void {
  for (const { transitions } of from) {
    const present = transitions.slice();
    for (const entry of entries) {
      if (!present.some(({ letter, to }) => to === entry.to && letter === entry.letter)) transitions.push(entry);
    }
  }
}

/** The words of any of them. */
export function union<Letter>(parts: readonly Automaton<Letter>[]): Automaton<Letter> {
  const start: OpenState<Letter> = { accepting: parts.some(([first]) => first.accepting), transitions: [] };
  const states = [start];
  for (const part of parts) for (const entry of append(states, part).entries) start.transitions.push(entry);
  return states;
}

/** A word of each in turn. It may stop after any part once `required` of them are done. */
export function concatenation<Letter>(
  parts: readonly Automaton<Letter>[],
  required: number = parts.length,
): Automaton<Letter> {
  const states: OpenState<Letter>[] = [{ accepting: false, transitions: [] }];
  const accepting = new Set(required === 0 ? states : []);
  let ends = states.slice();
  for (const [at, part] of parts.entries()) {
    const added = append(states, part);
    link(ends, added.entries);
    ends = part[0].accepting ? [...ends, ...added.ends] : added.ends;
    if (at + 1 >= required) for (const end of ends) accepting.add(end);
  }
  return states.map((state): State<Letter> => ({ ...state, accepting: accepting.has(state) }));
}

/** One or more of its words in a row. */
export function plus<Letter>(body: Automaton<Letter>): Automaton<Letter> {
  const start: OpenState<Letter> = { accepting: body[0].accepting, transitions: [] };
  const states = [start];
  const { entries, ends } = append(states, body);
  link([start, ...ends], entries);
  return states;
}

/** Any number of its words in a row. */
export function star<Letter>(body: Automaton<Letter>): Automaton<Letter> {
  return concatenation([plus(body)], 0);
}
