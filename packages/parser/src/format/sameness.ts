/** Whether two syntax trees differ only in their places, and in the text of columns that have an alias. */
export function isSameTree(one: unknown, other: unknown): boolean {
  if (typeof one !== "object" || typeof other !== "object" || !one || !other) return Object.is(one, other);
  const [left, right] = [one, other] as Record<string, unknown>[];
  const fields = Object.keys(left);
  const isIgnored = (field: string): boolean => field === "span" || (field === "text" && left.alias !== undefined);
  return (
    fields.length === Object.keys(right).length &&
    fields.every((field) => isIgnored(field) || isSameTree(left[field], right[field]))
  );
}
