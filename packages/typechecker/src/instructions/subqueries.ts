import type { Block } from "@minigql/normalizer";
import { BlockBuilder } from "../checker.js";
import { checkExpression } from "../expressions/expression.js";
import { expectKind } from "../expressions/site.js";
import { Scope } from "../scope.js";
import type { Column, TypedInstruction } from "../typed/instructions.js";
import { readVariable, type Variable } from "../typed/terms.js";
import { elementOf, joinAll } from "../types/type.js";
import { checkBlock, type InstructionOf } from "./block.js";

/** Checks a block that may run for some rows only. */
function checkInner(block: Block, scope: Scope, out: BlockBuilder): BlockBuilder {
  const inner = new BlockBuilder(out.checker, scope);
  out.checker.program.assignments.conditionally(() => checkBlock(block, inner));
  return inner;
}

/** The variables that a block made in its own scope, now in the outer one too. */
function adopt(columns: readonly Column[], out: BlockBuilder): Variable[] {
  for (const { name, variable } of columns.toReversed()) out.scope.bind(name, variable);
  return columns.map((column) => column.variable);
}

export function checkOptional({ body, span }: InstructionOf<"Optional">, out: BlockBuilder): void {
  const inner = checkInner(body, new Scope(out.scope), out);
  out.emit({
    kind: "Apply",
    body: inner.instructions,
    outputs: adopt(inner.scope.columns(), out),
    optional: true,
    span,
  });
}

export function checkMerge(merge: InstructionOf<"Merge">, out: BlockBuilder): void {
  const { span } = merge;
  // Creating comes first, as it may widen the schema that matching is checked against.
  const create = checkInner([...merge.create, ...merge.onCreate], new Scope(out.scope), out);
  const match = checkInner(merge.match, new Scope(out.scope), out);
  const onMatch = checkInner(merge.onMatch, match.scope, out);
  const columns = match.scope.columns();
  for (const { name, variable } of columns) {
    create.emit({ kind: "Bind", variable, value: create.read({ text: name, span }), span });
  }
  const bodies = { match: match.instructions, onMatch: onMatch.instructions, create: create.instructions };
  out.emit({ kind: "Merge", ...bodies, outputs: adopt(columns, out), span });
}

export function checkEachRow({ body, span }: InstructionOf<"EachRow">, out: BlockBuilder): void {
  const inner = new BlockBuilder(out.checker, out.scope);
  checkBlock(body, inner);
  out.emit({ kind: "EachRow", body: inner.instructions, span });
}

export function checkForeach({ variable, list, body, span }: InstructionOf<"Foreach">, out: BlockBuilder): void {
  const items = expectKind(checkExpression(list, out), ["list"], "`foreach`", out.checker);
  const scope = new Scope(out.scope);
  const item = new BlockBuilder(out.checker, scope).declare(variable, elementOf(items.type));
  const eachItem: TypedInstruction = { kind: "EachRow", body: checkInner(body, scope, out).instructions, span };
  out.emit({ kind: "EachRow", body: [{ kind: "Unwind", list: items, item, span }, eachItem], span });
}

/** Without a list of imports, a block sees the outer variables only through a leading `with`. */
function startsByImporting(block: Block): boolean {
  const [first] = block;
  return first?.kind === "Union" || (first?.kind === "Return" && first.needsAliases);
}

function subqueryScope({ imports, body }: InstructionOf<"Subquery">, out: BlockBuilder): Scope {
  if (imports === "*") return new Scope(out.scope);
  if (!imports) {
    const scope = new Scope();
    return startsByImporting(body.instructions)
      ? scope.replace(out.scope.visible().filter(({ name }) => out.scope.find(name)))
      : scope;
  }
  const columns = imports.flatMap((name) => {
    const term = out.read(name);
    return term.kind === "variable" ? [{ name: name.text, variable: term.variable }] : [];
  });
  return new Scope(new Scope().replace(columns));
}

export function checkSubquery(subquery: InstructionOf<"Subquery">, out: BlockBuilder): void {
  const { body, optional, span } = subquery;
  const inner = checkInner(body.instructions, subqueryScope(subquery, out), out);
  if (!body.returns) {
    out.emit({ kind: "EachRow", body: inner.instructions, span });
    return;
  }
  const columns = inner.scope.columns().flatMap(({ name, variable }) => {
    const outer = out.scope.find(name);
    if (outer?.slot === variable.slot) return [];
    if (outer) out.checker.alreadyBound({ text: name, span }, "the subquery must return it under another name");
    // It gets a slot of its own: an optional subquery must not set an outer variable to null.
    const output = out.checker.variable(name, variable.type);
    inner.emit({ kind: "Bind", variable: output, value: readVariable(variable, span), span });
    return [{ name, variable: output }];
  });
  out.emit({ kind: "Apply", body: inner.instructions, outputs: adopt(columns, out), optional, span });
}

export function checkUnion({ branches, all, span }: InstructionOf<"Union">, out: BlockBuilder): void {
  const checked = branches.map(({ instructions, returns }) => {
    const inner = checkInner(
      instructions,
      out.scope.sibling(startsByImporting(instructions) ? out.scope.columns() : []),
      out,
    );
    return { body: inner.instructions, columns: returns ? inner.scope.columns() : [] };
  });
  const names = checked[0].columns.map((column) => column.name);
  const spell = (columns: readonly Column[]): string =>
    columns
      .map(({ name }) => `\`${name}\``)
      .sort()
      .join(", ") || "nothing";
  const odd = checked.find(({ columns }) => spell(columns) !== spell(checked[0].columns));
  if (odd) {
    const message = `the parts of a union return different columns: ${spell(checked[0].columns)}, and ${spell(odd.columns)}`;
    out.checker.error(span, "DifferentColumnsInUnion", message, "rename columns with `as`");
  }
  const aligned = checked.map(({ body, columns }) => ({
    body,
    columns: names.flatMap((name) => columns.find((column) => column.name === name)?.variable ?? []),
  }));
  const outputs = names.map((name, at) =>
    out.checker.variable(name, joinAll(aligned.flatMap(({ columns }) => columns[at]?.type ?? []))),
  );
  out.emit({ kind: "Union", branches: aligned, outputs, span });
  if (!all) out.emit({ kind: "Distinct", keys: outputs, span });
  out.scope.replace(outputs.map((variable) => ({ name: variable.name, variable })));
}
