import type { Body } from "@minigql/normalizer/internal";
import type { BlockBuilder } from "../../checker.js";
import { expectAlikeColumn } from "../../rules/subqueries/union-has-alike-types.js";
import { expectSameColumns } from "../../rules/subqueries/union-has-same-columns.js";
import type { Column, TypedBlock } from "../../typed/instructions.js";
import { joinAll } from "../../types/join.js";
import { INVALID } from "../../types/type.js";
import type { InstructionOf } from "../block.js";
import { checkInner, startsByImporting } from "./inner-blocks.js";

function checkBranch({ instructions, returns }: Body, out: BlockBuilder): { body: TypedBlock; columns: Column[] } {
  const scope = out.scope.sibling(startsByImporting(instructions) ? out.scope.columns() : []);
  const { inner, columns } = checkInner(instructions, scope, out);
  return { body: inner.instructions, columns: returns ? columns : [] };
}

export function checkUnion({ branches, all, span }: InstructionOf<"Union">, out: BlockBuilder): void {
  const { checker } = out;
  const checked = branches.map((branch) => checkBranch(branch, out));
  const namesByBranch = checked.map(({ columns }) => columns.map((column) => column.name));
  const namesAgree = expectSameColumns(namesByBranch, span, checker);
  const [names] = namesByBranch;
  const aligned = checked.map(({ body, columns }) => ({
    body,
    columns: names.flatMap((name) => columns.find((column) => column.name === name)?.variable ?? []),
  }));
  const outputs = names.map((name, at) => {
    const types = aligned.flatMap(({ columns }) => columns[at]?.type ?? []);
    const isSound = !namesAgree || expectAlikeColumn(name, types, span, checker);
    const output = checker.variable(name, isSound ? joinAll(types) : INVALID);
    for (const { columns } of aligned) if (columns[at]) checker.program.observer?.carry(name, columns[at], output);
    return output;
  });
  out.emit({ kind: "Union", branches: aligned, outputs, span });
  if (!all) out.emit({ kind: "Distinct", keys: outputs, span });
  out.scope.replace(outputs.map((variable) => ({ name: variable.name, variable })));
}
