import type { BlockBuilder } from "../checker.js";
import { checkExpression } from "../expressions/expression.js";
import { expectKind } from "../rules/expressions/value-has-kind.js";
import { expectDelimiter } from "../rules/sources/delimiter-is-one-character.js";
import { elementOf, listOf, orNull, STRING } from "../types/type.js";
import type { InstructionOf } from "./block.js";

export function checkUnwind({ list, variable, span }: InstructionOf<"Unwind">, out: BlockBuilder): void {
  const value = checkExpression(list, out);
  // openCypher unwinds any other value as a list of one.
  const items = out.checker.isStrict ? expectKind(value, ["list"], "`unwind`", out.checker) : value;
  out.emit({ kind: "Unwind", list: items, item: out.declareNew(variable, elementOf(items.type)), span });
}

export function checkLoadCsv(
  { source, variable, headers, delimiter, span }: InstructionOf<"LoadCsv">,
  out: BlockBuilder,
): void {
  const location = expectKind(checkExpression(source, out), ["string"], "`load csv`", out.checker);
  expectDelimiter(delimiter, span, out.checker);
  const row = out.declareNew(variable, headers ? { kind: "map", values: STRING } : listOf(orNull(STRING)));
  out.emit({ kind: "LoadCsv", source: location, row, headers, delimiter, span });
}
