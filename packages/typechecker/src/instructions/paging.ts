import type { Problem } from "@minigql/diagnostics";
import { formatValue, type Value } from "@minigql/graph";
import type { Expression } from "@minigql/parser";
import type { BlockBuilder } from "../checker.js";
import { checkExpression } from "../expressions/expression.js";
import { expectKind } from "../expressions/site.js";
import { Scope } from "../scope.js";
import type { Column } from "../typed/instructions.js";
import type { Term } from "../typed/terms.js";
import { printType } from "../types/type.js";

/** What is wrong with a value as a number of rows, if anything. */
export function rowCountProblem(role: "skip" | "limit", value: Value): Problem | undefined {
  if (typeof value === "bigint" && value >= 0n) return undefined;
  const code = typeof value === "bigint" ? "NegativeIntegerArgument" : "InvalidArgumentType";
  return { code, message: `\`${role}\` expects an int that is not negative, but found ${formatValue(value)}` };
}

export function checkRowCount(
  role: "skip" | "limit",
  count: Expression | undefined,
  columns: readonly Column[],
  out: BlockBuilder,
): Term | undefined {
  if (!count) return undefined;
  const { checker } = out;
  const whyDropped = (name: string): Problem | undefined =>
    out.scope.find(name) || columns.some((column) => column.name === name)
      ? { code: "NonConstantExpression", message: `\`${role}\` cannot depend on the variable \`${name}\`` }
      : undefined;
  const term = expectKind(
    checkExpression(count, { checker, scope: new Scope(), whyDropped }),
    ["int"],
    `\`${role}\``,
    checker,
  );
  if (checker.isStrict && (term.type.nullable || term.type.kind === "number")) {
    return checker.error(
      count.span,
      "InvalidArgumentType",
      `\`${role}\` expects int, but found ${printType(term.type)}`,
    );
  }
  const problem =
    term.kind === "constant" && term.type.kind !== "invalid" ? rowCountProblem(role, term.value) : undefined;
  return problem ? checker.error(count.span, problem.code, problem.message) : term;
}
