import type { Problem } from "@minigql/diagnostics";
import type { Expression } from "@minigql/parser";
import type { BlockBuilder } from "../../checker.js";
import { checkExpression } from "../../expressions/expression.js";
import { variableRowCount } from "../../rules/projections/row-count-is-constant.js";
import { expectRowCount } from "../../rules/projections/row-count-is-natural.js";
import { Scope } from "../../scope.js";
import type { Column } from "../../typed/instructions.js";
import type { Term } from "../../typed/terms.js";

export function checkRowCount(
  role: "skip" | "limit",
  count: Expression | undefined,
  columns: readonly Column[],
  out: BlockBuilder,
): Term | undefined {
  if (!count) return undefined;
  const { checker } = out;
  const whyDropped = (name: string): Problem | undefined =>
    out.scope.find(name) || columns.some((column) => column.name === name) ? variableRowCount(role, name) : undefined;
  return expectRowCount(role, checkExpression(count, { checker, scope: new Scope(), whyDropped }), checker);
}
