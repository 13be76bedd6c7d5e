import type { Span } from "@minigql/diagnostics";
import { fail } from "@minigql/dialect/internal";
import { printPgValue } from "@minigql/formats/internal";
import { TemporalValue } from "@minigql/graph";
import { OPERATORS } from "../syntax/signatures.js";
import type { Assignment, Operator, Word } from "../syntax/tree.js";

// Callers without TypeScript hear of their mistakes too.

/** The place of a command that was never text. */
export const NOWHERE: Span = { start: 0, end: 0, line: 0, column: 0 };

function refuse(message: string): never {
  return fail("input", { code: "InvalidArgument", message });
}

export function word(what: string, text: unknown): Word {
  return typeof text === "string" ? { text, span: NOWHERE } : refuse(`${what} must be a string`);
}

export function count(k: unknown): bigint {
  const whole = typeof k === "bigint" ? k : Number.isInteger(k) ? BigInt(k as number) : -1n;
  return whole >= 0n ? whole : refuse("k must be a whole number, 0 or more");
}

export function value(given: unknown): Word {
  if (given instanceof TemporalValue) return word("a value", printPgValue(given));
  if (["string", "number", "bigint", "boolean"].includes(typeof given)) return word("a value", String(given));
  return refuse('a value must be a string, a number, a boolean, or a date such as "31-12-2020"');
}

export function assignments(properties: unknown): Assignment[] {
  if (Object.prototype.toString.call(properties) !== "[object Object]") refuse("the properties must be a plain object");
  return Object.entries(properties as object).map(([name, given]) => ({
    property: word("a property", name),
    value: value(given),
  }));
}

export function operator(comparison: unknown): Operator {
  return (
    OPERATORS.find((known) => known === comparison) ??
    refuse(`the comparison must be a function or one of ${OPERATORS.join(" ")}`)
  );
}
