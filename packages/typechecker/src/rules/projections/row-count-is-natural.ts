// `skip` and `limit` take an int that is neither negative nor null.

import type { Problem } from "@minigql/diagnostics";
import type { Value } from "@minigql/graph";
import { formatValue } from "@minigql/graph";
import type { Checker } from "../../checker.js";
import type { Term } from "../../typed/terms.js";
import { printType } from "../../types/type.js";
import { expectKind } from "../expressions/value-has-kind.js";

/** What is wrong with a value as a number of rows, if anything. */
export function rowCountProblem(role: "skip" | "limit", value: Value): Problem | undefined {
  if (typeof value === "bigint" && value >= 0n) return undefined;
  const code = typeof value === "bigint" ? "NegativeIntegerArgument" : "InvalidArgumentType";
  return { code, message: `\`${role}\` expects an int that is not negative, but found ${formatValue(value)}` };
}

export function expectRowCount(role: "skip" | "limit", count: Term, checker: Checker): Term {
  const term = expectKind(count, ["int"], `\`${role}\``, checker);
  const { type, span } = term;
  if (checker.isStrict && type.nullable) {
    return checker.error(span, {
      code: "InvalidArgumentType",
      message: `\`${role}\` expects int, but found ${printType(type)}`,
      hint: "say what null stands for with `coalesce`",
    });
  }
  const problem = term.kind === "constant" && type.kind !== "invalid" ? rowCountProblem(role, term.value) : undefined;
  return problem ? checker.error(span, problem) : term;
}
