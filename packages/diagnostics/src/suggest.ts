const LONGEST_COMPARED = 100;

/** Edits (insert, delete, replace, swap neighbours) that turn one word into the other. */
function editDistance(from: string, to: string): number {
  let twoBack: number[] = [];
  let previous = Array.from({ length: to.length + 1 }, (_, index) => index);
  for (let row = 1; row <= from.length; row++) {
    const current = [row];
    for (let column = 1; column <= to.length; column++) {
      const replace = previous[column - 1] + (from[row - 1] === to[column - 1] ? 0 : 1);
      const swapped = row > 1 && column > 1 && from[row - 1] === to[column - 2] && from[row - 2] === to[column - 1];
      const swap = swapped ? twoBack[column - 2] + 1 : replace;
      current[column] = Math.min(previous[column] + 1, current[column - 1] + 1, replace, swap);
    }
    twoBack = previous;
    previous = current;
  }
  return previous[to.length];
}

/** A slip changes about one letter in four at most. A single letter may differ only in its case. */
function mostEdits(length: number): number {
  if (length < 2) return length - 1;
  return length < 7 ? 1 : length < 11 ? 2 : 3;
}

/** The candidate that `word` is most likely a misspelling of, if any is close. */
export function closestName(word: string, candidates: Iterable<string>): string | undefined {
  if (word.length > LONGEST_COMPARED) return undefined;
  const folded = word.toLowerCase();
  let best: string | undefined;
  let toBeat = mostEdits(word.length) + 1;
  for (const candidate of candidates) {
    if (candidate === word || Math.abs(candidate.length - word.length) >= toBeat) continue;
    const distance = editDistance(folded, candidate.toLowerCase());
    if (distance < toBeat) [best, toBeat] = [candidate, distance];
  }
  return best;
}

/** A hint such as "did you mean `runways`?", or nothing when no candidate is close. */
export function didYouMean(word: string, candidates: Iterable<string>): string | undefined {
  const name = closestName(word, candidates);
  return name === undefined ? undefined : `did you mean \`${name}\`?`;
}
