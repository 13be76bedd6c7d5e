import type { Problem } from "@minigql/diagnostics";
import { type AttributeType, formatValue, printAttributeType, type Value } from "@minigql/graph/internal";
import { type Interpretation, interpret } from "./interpret.js";
import { hasTellingPrefix } from "./numbers.js";
import { guessedReadings, type Reading, type Rivals, typedReadings } from "./readings.js";

const MISSING_MARK = /^\s*(?:n\/?a|#[a-z/0]+[!?]?|null|none|\\n|[-?])\s*$/i;
/** This many different values of one type show what a column was meant to be. */
const TELLING_RUN = 20;

export interface TextHints {
  /** The type that the file gives the attribute. */
  readonly type?: AttributeType;
  /** Whether `1,234` is more likely a fraction than a thousand. */
  readonly decimalComma?: boolean;
}

/** What is made of the texts of a column. Without a reading, they stay text. */
export interface Verdict {
  readonly values: readonly Value[];
  readonly read?: Reading;
  /** About the text at `at`. It is an error if the column has a type, and else a warning. */
  readonly problem?: Problem & { readonly at: number };
}

function describeAmbiguity(text: string, [one, other]: readonly Value[]): string {
  return `${formatValue(text)} may mean ${formatValue(one)} or ${formatValue(other)}`;
}

/** Whether the text at `at` looks like a slip in a column of numbers, dates or bools. */
function isStray(texts: readonly string[], at: number, readings: readonly Rivals[]): boolean {
  if (at >= TELLING_RUN) return true;
  const isMark = MISSING_MARK.test(texts[at]);
  // Digits that no number can hold, as in `007`, are a code and no slip.
  if (!isMark && /^\+?\d+$/.test(texts[at])) return false;
  const others = texts.filter((text) => (isMark ? !MISSING_MARK.test(text) : text !== texts[at]));
  return others.length > (isMark ? 0 : 1) && interpret(others, readings).outcome === "read";
}

function ambiguity({ meanings }: Interpretation & { outcome: "ambiguous" }): Omit<Problem, "message"> {
  const isNumber = /^-?[\d.,]+$/.test(String(meanings[0]));
  return { code: "AmbiguousValue", hint: isNumber ? "write numbers as in 1234.5" : "write dates as in 2020-12-31" };
}

export function misfit(name: string, type: AttributeType, text: string): Problem {
  const message = `\`${name}\` is declared as ${printAttributeType(type)}, but this row has ${formatValue(text)}`;
  return { code: "InvalidValue", message };
}

export function readAs(name: string, texts: readonly string[], type: AttributeType, hints: TextHints): Verdict {
  if (type.kind === "string") return { values: texts };
  const readings = typedReadings(type, hints.decimalComma ?? false);
  const isNumeric = type.kind === "int" || type.kind === "float";
  // What the file calls text does not become a number at the cost of its spelling.
  const code = isNumeric && hints.type?.kind === "string" ? texts.findIndex(hasTellingPrefix) : -1;
  const found: Interpretation = code < 0 ? interpret(texts, readings) : { outcome: "misfit", at: code };
  if (found.outcome === "read") return found;
  const { at } = found;
  if (found.outcome === "misfit") return { values: texts, problem: { ...misfit(name, type, texts[at]), at } };
  const message = `\`${name}\` is declared as ${printAttributeType(type)}, but ${describeAmbiguity(texts[at], found.meanings)}`;
  return { values: texts, problem: { ...ambiguity(found), message, at } };
}

export function guess(name: string, texts: readonly string[], hints: TextHints): Verdict {
  const readings = guessedReadings(texts, hints.decimalComma ?? false);
  const found = interpret(texts, readings);
  if (found.outcome === "read") return found;
  const { at } = found;
  const kept = `\`${name}\` is kept as text`;
  if (found.outcome === "ambiguous") {
    const message = `${kept}: ${describeAmbiguity(texts[at], found.meanings)}`;
    return { values: texts, problem: { ...ambiguity(found), message, at } };
  }
  if (!isStray(texts, at, readings)) return { values: texts };
  const message = `${kept} because of ${formatValue(texts[at])}`;
  const hint = "leave a missing value empty, or give the column the type `string`";
  return { values: texts, problem: { code: "KeptAsText", message, hint, at } };
}
