import { BlockBuilder } from "../../checker.js";
import { checkExpression } from "../../expressions/expression.js";
import { repeatedly } from "../../flow/blocks.js";
import { expectKind } from "../../rules/expressions/value-has-kind.js";
import { Scope } from "../../scope.js";
import type { TypedInstruction } from "../../typed/instructions.js";
import { elementOf } from "../../types/type.js";
import type { InstructionOf } from "../block.js";
import { checkBlock } from "../block.js";
import { checkInner } from "./inner-blocks.js";

export function checkEachRow({ body, span }: InstructionOf<"EachRow">, out: BlockBuilder): void {
  const inner = new BlockBuilder(out.checker, out.scope);
  checkBlock(body, inner);
  out.emit({ kind: "EachRow", body: inner.instructions, span });
}

export function checkForeach({ variable, list, body, span }: InstructionOf<"Foreach">, out: BlockBuilder): void {
  // A row's list is worked out after the body has run for the rows before it.
  const { items, item, inner } = repeatedly(body, out.checker, () => {
    const items = expectKind(checkExpression(list, out), ["list"], "`foreach`", out.checker);
    const scope = new Scope(out.scope);
    const item = new BlockBuilder(out.checker, scope).declare(variable, elementOf(items.type));
    return { items, item, inner: checkInner(body, scope, out).inner };
  });
  const eachItem: TypedInstruction = { kind: "EachRow", body: inner.instructions, span };
  out.emit({ kind: "EachRow", body: [{ kind: "Unwind", list: items, item, span }, eachItem], span });
}
