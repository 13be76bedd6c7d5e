import type { Value } from "@minigql/graph";
import type { Reading, Rivals } from "./readings.js";

/** What the texts of a column turn out to be. `at` is the position of the text that decided it. */
export type Interpretation =
  | { readonly outcome: "read"; readonly values: readonly Value[]; readonly read: Reading }
  | { readonly outcome: "ambiguous"; readonly at: number; readonly meanings: readonly [Value, Value] }
  | { readonly outcome: "misfit"; readonly at: number };

/** The values of the texts, up to the first that does not fit. */
function readWhileFitting(texts: readonly string[], read: Reading): Value[] {
  const values: Value[] = [];
  for (const text of texts) {
    const trimmed = text.trim();
    const value = trimmed === "" ? null : read(trimmed);
    if (value === undefined) break;
    values.push(value);
  }
  return values;
}

/** Reads all the texts in one way: the first that fits every one of them. Blanks around a text do not count. */
export function interpret(texts: readonly string[], readings: readonly Rivals[]): Interpretation {
  let furthest = 0;
  for (const rivals of readings) {
    const attempts = rivals.map((read) => readWhileFitting(texts, read));
    furthest = Math.max(furthest, ...attempts.map((values) => values.length));
    const [values, others] = attempts.filter((values) => values.length === texts.length);
    if (!values) continue;
    const at = others ? values.findIndex((value, at) => String(value) !== String(others[at])) : -1;
    return at < 0
      ? { outcome: "read", values, read: rivals[attempts.indexOf(values)] }
      : { outcome: "ambiguous", at, meanings: [values[at], others[at]] };
  }
  return { outcome: "misfit", at: furthest };
}
