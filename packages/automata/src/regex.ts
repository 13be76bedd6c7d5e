/** A regular expression over any alphabet. An empty sequence is the empty word, and an empty choice has no word. */
export type Regex<Letter> =
  | { readonly kind: "letter"; readonly letter: Letter }
  | { readonly kind: "sequence" | "choice"; readonly parts: readonly Regex<Letter>[] }
  /** Without `max`, any number of times from `min` on. */
  | { readonly kind: "repeat"; readonly body: Regex<Letter>; readonly min: number; readonly max?: number };

/** Its letters in the order in which they are written. */
export function lettersOf<Letter>(regex: Regex<Letter>): Letter[] {
  if (regex.kind === "letter") return [regex.letter];
  return regex.kind === "repeat" ? lettersOf(regex.body) : regex.parts.flatMap(lettersOf);
}

/** The expression with another in the place of each letter. */
export function substitute<From, To>(regex: Regex<From>, change: (letter: From) => Regex<To>): Regex<To> {
  if (regex.kind === "letter") return change(regex.letter);
  if (regex.kind === "repeat") return { ...regex, body: substitute(regex.body, change) };
  return { kind: regex.kind, parts: regex.parts.map((part) => substitute(part, change)) };
}

/** The expression for the same words read backwards. */
export function reversed<Letter>(regex: Regex<Letter>): Regex<Letter> {
  if (regex.kind === "letter") return regex;
  if (regex.kind === "repeat") return { ...regex, body: reversed(regex.body) };
  return { kind: regex.kind, parts: regex.parts.map(reversed).reverse() };
}

/** The least and the greatest weight of a word. The greatest may be infinite. */
export function weightRange<Letter>(regex: Regex<Letter>, weigh: (letter: Letter) => number): [number, number] {
  if (regex.kind === "letter") return [weigh(regex.letter), weigh(regex.letter)];
  if (regex.kind === "repeat") {
    const [least, most] = weightRange(regex.body, weigh);
    const { min, max = Number.POSITIVE_INFINITY } = regex;
    return [min === 0 ? 0 : least * min, most === 0 || max === 0 ? 0 : most * max];
  }
  const ranges = regex.parts.map((part) => weightRange(part, weigh));
  if (regex.kind === "sequence") return ranges.reduce((sum, [least, most]) => [sum[0] + least, sum[1] + most], [0, 0]);
  return ranges.reduce(
    (all, [least, most]) => [Math.min(all[0], least), Math.max(all[1], most)],
    [Number.POSITIVE_INFINITY, 0],
  );
}

/** How many states `compile` gives it at most. Repetitions are unrolled, so ask before compiling a user's. */
export function stateCount<Letter>(regex: Regex<Letter>): number {
  if (regex.kind === "letter") return 2;
  if (regex.kind === "repeat") return 1 + (stateCount(regex.body) - 1) * (regex.max ?? Math.max(regex.min, 1));
  return regex.parts.reduce((sum, part) => sum + stateCount(part) - 1, 1);
}
