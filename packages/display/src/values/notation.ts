import type { ResultValue } from "@minigql/graph";

/** A value that holds others: each stands after a piece of text, and `close` follows the last. */
export interface Compound {
  readonly parts: readonly (readonly [before: string, value: ResultValue])[];
  readonly close: string;
}

/** How to write one level of a value. */
export type Notation = (value: ResultValue) => string | Compound;

/** Items between brackets, each after its prefix, such as a map's key. */
export function enclose(open: string, items: Compound["parts"], separator: string, close: string): Compound | string {
  if (items.length === 0) return open + close;
  return { parts: items.map(([prefix, value], index) => [(index === 0 ? open : separator) + prefix, value]), close };
}

/** Writes a value however deeply it nests. */
export function write(value: ResultValue, notation: Notation): string {
  const outermost = notation(value);
  if (typeof outermost === "string") return outermost;
  const unfinished = [{ compound: outermost, next: 0 }];
  let text = "";
  for (let top = unfinished.at(-1); top; top = unfinished.at(-1)) {
    if (top.next === top.compound.parts.length) {
      text += top.compound.close;
      unfinished.pop();
      continue;
    }
    const [before, part] = top.compound.parts[top.next++];
    const inner = notation(part);
    text += before;
    if (typeof inner === "string") text += inner;
    else unfinished.push({ compound: inner, next: 0 });
  }
  return text;
}
