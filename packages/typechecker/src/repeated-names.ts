import type { Name } from "@minigql/parser/internal";

/** Each name that has the text of an earlier one. */
export function repeatedNames(names: readonly Name[]): Name[] {
  const seen = new Set<string>();
  return names.filter(({ text }) => {
    const isRepeated = seen.has(text);
    seen.add(text);
    return isRepeated;
  });
}
