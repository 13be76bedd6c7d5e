export interface Transition<Letter> {
  readonly letter: Letter;
  /** The position of the next state. Never 0. */
  readonly to: number;
}

export interface State<Letter> {
  readonly accepting: boolean;
  readonly transitions: readonly Transition<Letter>[];
}

/** A nondeterministic automaton without empty moves. It starts in the first state, to which no transition leads. */
export type Automaton<Letter> = readonly State<Letter>[];

/** Whether some run over the word ends in an accepting state. By default a letter fits only itself. */
export function accepts<Letter, Item = Letter>(
  automaton: Automaton<Letter>,
  word: Iterable<Item>,
  fits: (letter: Letter, item: Item) => boolean = Object.is,
): boolean {
  let states = [0];
  for (const item of word) {
    const moves = states.flatMap((state) => automaton[state].transitions.filter(({ letter }) => fits(letter, item)));
    states = [...new Set(moves.map((move) => move.to))];
  }
  return states.some((state) => automaton[state].accepting);
}
