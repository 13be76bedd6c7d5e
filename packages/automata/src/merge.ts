import type { Automaton } from "./automaton.js";

/** The same words with fewer states: those after the first become one if they accept alike and have the same transitions. */
export function mergeTwins<Letter>(automaton: Automaton<Letter>): Automaton<Letter> {
  const letters = new Map<Letter, number>();
  const numberOf = (letter: Letter): number => letters.get(letter) ?? letters.set(letter, letters.size).size - 1;
  const kept: number[] = [];
  const known = new Map<string, number>();
  const positions = automaton.map(({ accepting, transitions }, at) => {
    const moves = transitions.map(({ letter, to }) => `${numberOf(letter)}>${to}`);
    const signature = at === 0 ? "" : `${accepting} ${moves.sort()}`;
    const position = known.get(signature) ?? kept.push(at) - 1;
    known.set(signature, position);
    return position;
  });
  return kept.map((at) => ({
    accepting: automaton[at].accepting,
    transitions: automaton[at].transitions.map(({ letter, to }) => ({ letter, to: positions[to] })),
  }));
}
