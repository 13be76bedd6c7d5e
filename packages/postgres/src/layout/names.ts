import { randomBytes } from "node:crypto";

/** PostgreSQL cuts a name at 63 bytes, and a letter takes up to four. */
const MOST_BYTES = 48;
const SYSTEM_COLUMNS = ["tableoid", "xmin", "xmax", "cmin", "cmax", "ctid"];

export function quoted(name: string): string {
  return `"${name.replaceAll('"', '""')}"`;
}

export function qualified(namespace: string, name: string): string {
  return `${quoted(namespace)}.${quoted(name)}`;
}

/** For the few statements that take no parameters. */
export function literal(text: string): string {
  return `E'${text.replace(/['\\]/g, "$&$&")}'`;
}

/**
 * A name for a table or a column that resembles the user's, and is none of those taken. It has only letters, digits
 * and `_`, and starts with a letter, which leaves the names that start with `_` to us.
 */
export function freeName(wanted: string, taken: readonly { readonly name: string }[]): string {
  const letters = [
    ...wanted
      .slice(0, MOST_BYTES)
      .replace(/[^\p{L}\p{N}]/gu, "_")
      .replace(/^(?!\p{L})/u, "x"),
  ];
  while (Buffer.byteLength(letters.join("")) > MOST_BYTES) letters.pop();
  const stem = letters.join("");
  const used = new Set([...SYSTEM_COLUMNS, ...taken.map(({ name }) => name)]);
  let name = stem;
  for (let count = 2; used.has(name); count++) name = `${stem}_${count}`;
  return name;
}

/** Several databases may share a shard, so what is made there has a name that no other has. */
export function uniqueName(prefix: string): string {
  return `${prefix}_${randomBytes(6).toString("hex")}`;
}
