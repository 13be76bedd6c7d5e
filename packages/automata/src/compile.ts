import type { Automaton } from "./automaton.js";
import { concatenation, plus, union } from "./combine.js";
import type { Regex } from "./regex.js";

/** The position automaton: a state for each letter, with a run for each way to line a word up with the letters. */
export function compile<Letter>(regex: Regex<Letter>): Automaton<Letter> {
  if (regex.kind === "letter") {
    return [
      { accepting: false, transitions: [{ letter: regex.letter, to: 1 }] },
      { accepting: true, transitions: [] },
    ];
  }
  if (regex.kind !== "repeat") return (regex.kind === "choice" ? union : concatenation)(regex.parts.map(compile));
  const { min, max } = regex;
  if (max !== undefined && max < min) return union([]);
  const body = compile(regex.body);
  const copies = new Array<Automaton<Letter>>(max ?? Math.max(min - 1, 0)).fill(body);
  return concatenation(max === undefined ? [...copies, plus(body)] : copies, min);
}
