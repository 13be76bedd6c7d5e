import { DIALECTS, type Dialect } from "../../src/internal.js";
import { read, type StartRule } from "../../src/read.js";

/** A tree without what printing may change: places, the text of columns and the letter case of function names. */
export function shapeOf(tree: unknown): string {
  return JSON.stringify(tree, function (field, value) {
    if (field === "span" || (field === "text" && "expression" in this)) return undefined;
    if (field === "name" && this.kind === "call") return value.text.toLowerCase();
    if (Object.is(value, -0)) return "-0";
    return typeof value === "bigint" ? `${value}n` : value;
  });
}

export function countReadings(text: string, dialect: Dialect, start: StartRule = "program"): number {
  const { outcome } = read(text, DIALECTS[dialect].spelling, start);
  return outcome.mismatch ? 0 : outcome.readings;
}
