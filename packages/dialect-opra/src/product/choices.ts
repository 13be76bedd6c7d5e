/** Goes through the ways to choose a number below each size, skipping all that begin with a choice that is refused. */
export function forEachChoice(
  sizes: readonly number[],
  takes: (depth: number, choice: number) => boolean,
  visit: () => void,
): void {
  const next = sizes.map(() => 0);
  for (let depth = 0; depth >= 0; ) {
    if (depth === sizes.length) {
      visit();
      depth--;
    } else if (next[depth] === sizes[depth]) next[depth--] = 0;
    else if (takes(depth, next[depth]++)) depth++;
  }
}

/** Each way to take one item of each list. */
export function* combinations<Item>(lists: readonly ArrayLike<Item>[]): Generator<Item[]> {
  if (lists.some((list) => list.length === 0)) return;
  const chosen = lists.map(() => 0);
  for (let depth = 0; depth >= 0; ) {
    yield chosen.map((choice, at) => lists[at][choice]);
    for (depth = lists.length - 1; depth >= 0 && ++chosen[depth] === lists[depth].length; depth--) chosen[depth] = 0;
  }
}
