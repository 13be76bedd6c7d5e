import type { Automaton, State } from "./automaton.js";

export interface ProductState<Letter> extends State<Letter> {
  /** The states of the two automata that it stands for. */
  readonly pair: readonly [number, number];
}

/**
 * Runs two automata in step. `combine` gives the letter for a pair of letters that can be read together, and
 * undefined for the others. Only the pairs of states that can be reached are built.
 */
export function product<Left, Right, Letter>(
  left: Automaton<Left>,
  right: Automaton<Right>,
  combine: (left: Left, right: Right) => Letter | undefined,
): readonly ProductState<Letter>[] {
  const pairs: [number, number][] = [[0, 0]];
  const positions = new Map([[0, 0]]);
  const positionOf = (first: number, second: number): number => {
    const key = first * right.length + second;
    const position = positions.get(key) ?? pairs.push([first, second]) - 1;
    positions.set(key, position);
    return position;
  };
  const states: ProductState<Letter>[] = [];
  for (const pair of pairs) {
    const [first, second] = [left[pair[0]], right[pair[1]]];
    const transitions = first.transitions.flatMap((one) =>
      second.transitions.flatMap((other) => {
        const letter = combine(one.letter, other.letter);
        return letter === undefined ? [] : [{ letter, to: positionOf(one.to, other.to) }];
      }),
    );
    states.push({ pair, accepting: first.accepting && second.accepting, transitions });
  }
  return states;
}
