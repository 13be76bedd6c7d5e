import type { Block } from "@minigql/normalizer";
import { BlockBuilder } from "../checker.js";
import { checkExpression } from "../expressions/expression.js";
import { areAlike } from "../expressions/operator-types.js";
import { expectKind } from "../expressions/site.js";
import { conditionally, repeatedly } from "../flow/blocks.js";
import { Scope } from "../scope.js";
import { type Column, type TypedInstruction, writes } from "../typed/instructions.js";
import { readVariable, type Variable } from "../typed/terms.js";
import { joinAll } from "../types/join.js";
import { elementOf, orNull, printType } from "../types/type.js";
import { checkBlock, type InstructionOf } from "./block.js";

/** Checks a block that may run for some rows only. Gives its instructions, and its columns at the end. */
function checkInner(block: Block, scope: Scope, out: BlockBuilder): { inner: BlockBuilder; columns: Column[] } {
  const inner = new BlockBuilder(out.checker, scope);
  return conditionally(out.checker, () => {
    checkBlock(block, inner);
    return { inner, columns: inner.columns() };
  });
}

/** The variables that a block made in its own scope, now in the outer one too. */
function adopt(columns: readonly Column[], optional: boolean, out: BlockBuilder): Variable[] {
  const adopted = columns.map(({ variable }) => (optional ? { ...variable, type: orNull(variable.type) } : variable));
  for (const [at, { name }] of [...columns.entries()].reverse()) out.scope.bind(name, adopted[at]);
  return adopted;
}

export function checkOptional({ body, span }: InstructionOf<"Optional">, out: BlockBuilder): void {
  const { inner, columns } = checkInner(body, new Scope(out.scope), out);
  out.emit({ kind: "Apply", body: inner.instructions, outputs: adopt(columns, true, out), optional: true, span });
}

export function checkMerge(merge: InstructionOf<"Merge">, out: BlockBuilder): void {
  const { span } = merge;
  const { checker } = out;
  // Creating comes first, as it may widen the schema that matching is checked against.
  const [create, match] = repeatedly(
    [...merge.onCreate, ...merge.onMatch],
    checker,
    () =>
      [
        checkInner([...merge.create, ...merge.onCreate], new Scope(out.scope), out).inner,
        checkInner([...merge.match, ...merge.onMatch], new Scope(out.scope), out),
      ] as const,
  );
  for (const { name, variable } of match.columns) {
    const value = create.read({ text: name, span });
    if (value.kind === "variable") checker.program.assignments.noteMerged(variable, value.variable);
    create.emit({ kind: "Bind", variable, value, span });
  }
  const { instructions } = match.inner;
  const firstUpdate = instructions.findIndex((instruction) => writes([instruction]));
  const cut = firstUpdate < 0 ? instructions.length : firstUpdate;
  const bodies = { match: instructions.slice(0, cut), onMatch: instructions.slice(cut), create: create.instructions };
  out.emit({ kind: "Merge", ...bodies, outputs: adopt(match.columns, false, out), span });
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
  const { inner } = repeatedly(body, out.checker, () => checkInner(body, scope, out));
  const eachItem: TypedInstruction = { kind: "EachRow", body: inner.instructions, span };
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
  const scope = subqueryScope(subquery, out);
  const { inner, columns: returned } = repeatedly(body.instructions, out.checker, () =>
    checkInner(body.instructions, scope, out),
  );
  if (!body.returns) {
    out.emit({ kind: "EachRow", body: inner.instructions, span });
    return;
  }
  const columns = returned.flatMap(({ name, variable }) => {
    const outer = out.scope.find(name);
    if (outer?.slot === variable.slot) return [];
    if (outer) out.checker.alreadyBound({ text: name, span }, "the subquery must return it under another name");
    // It gets a slot of its own: an optional subquery must not set an outer variable to null.
    const output = out.checker.variable(name, variable.type);
    inner.emit({ kind: "Bind", variable: output, value: readVariable(variable, span), span });
    return [{ name, variable: output }];
  });
  out.emit({ kind: "Apply", body: inner.instructions, outputs: adopt(columns, optional, out), optional, span });
}

export function checkUnion({ branches, all, span }: InstructionOf<"Union">, out: BlockBuilder): void {
  const checked = branches.map(({ instructions, returns }) => {
    const { inner, columns } = checkInner(
      instructions,
      out.scope.sibling(startsByImporting(instructions) ? out.scope.columns() : []),
      out,
    );
    return { body: inner.instructions, columns: returns ? columns : [] };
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
  const outputs = names.map((name, at) => {
    const types = aligned.flatMap(({ columns }) => columns[at]?.type ?? []);
    const unlike =
      out.checker.isStrict && !odd
        ? types.find((type) => !areAlike(joinAll(types.slice(0, types.indexOf(type))), type))
        : undefined;
    if (!unlike) return out.checker.variable(name, joinAll(types));
    const message = `column \`${name}\` has type ${printType(types[0])} in one part of the union, and ${printType(unlike)} in another`;
    return out.checker.variable(name, out.checker.error(span, "DifferentColumnsInUnion", message).type);
  });
  out.emit({ kind: "Union", branches: aligned, outputs, span });
  if (!all) out.emit({ kind: "Distinct", keys: outputs, span });
  out.scope.replace(outputs.map((variable) => ({ name: variable.name, variable })));
}
