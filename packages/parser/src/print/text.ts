/** The parts that are present, with spaces between them. */
export function spaced(...parts: (string | false | undefined)[]): string {
  return parts.filter(Boolean).join(" ");
}

export function commas<Item>(items: readonly Item[], print: (item: Item) => string): string {
  return items.map((item) => print(item)).join(", ");
}
