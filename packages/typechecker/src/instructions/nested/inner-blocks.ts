import type { Block } from "@minigql/normalizer";
import { BlockBuilder } from "../../checker.js";
import { conditionally } from "../../flow/blocks.js";
import type { Scope } from "../../scope.js";
import type { Column } from "../../typed/instructions.js";
import type { Variable } from "../../typed/terms.js";
import { orNull } from "../../types/type.js";
import { checkBlock } from "../block.js";

export interface Inner {
  readonly inner: BlockBuilder;
  /** Those at its end. */
  readonly columns: Column[];
}

/** Checks a block that may run for some rows only. */
export function checkInner(block: Block, scope: Scope, out: BlockBuilder): Inner {
  const inner = new BlockBuilder(out.checker, scope);
  return conditionally(out.checker, () => {
    checkBlock(block, inner);
    return { inner, columns: inner.columns() };
  });
}

/** The variables that a block made in its own scope, now in the outer one too. */
export function adopt(columns: readonly Column[], optional: boolean, out: BlockBuilder): Variable[] {
  const adopted = columns.map(({ variable }) => (optional ? { ...variable, type: orNull(variable.type) } : variable));
  for (const [at, { name }] of [...columns.entries()].reverse()) out.scope.bind(name, adopted[at]);
  return adopted;
}

/** Without a list of imports, a block sees the outer variables only through a leading `with`. */
export function startsByImporting(block: Block): boolean {
  const [first] = block;
  return first?.kind === "Union" || (first?.kind === "Return" && first.needsAliases);
}
