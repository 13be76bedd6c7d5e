import type { BlockBuilder } from "../../checker.js";
import { repeatedly } from "../../flow/blocks.js";
import { returnedOverOuter } from "../../rules/variables/subquery-returns-new-names.js";
import { Scope } from "../../scope.js";
import { readVariable } from "../../typed/terms.js";
import type { InstructionOf } from "../block.js";
import { adopt, checkInner, startsByImporting } from "./inner-blocks.js";

export function checkOptional({ body, span }: InstructionOf<"Optional">, out: BlockBuilder): void {
  const { inner, columns } = checkInner(body, new Scope(out.scope), out);
  out.emit({ kind: "Apply", body: inner.instructions, outputs: adopt(columns, true, out), optional: true, span });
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
    if (outer) out.checker.error(span, returnedOverOuter(name));
    // It gets a slot of its own: an optional subquery must not set an outer variable to null.
    const output = out.checker.variable(name, variable.type);
    out.checker.program.observer?.carry(name, variable, output);
    inner.emit({ kind: "Bind", variable: output, value: readVariable(variable, span), span });
    return [{ name, variable: output }];
  });
  out.emit({ kind: "Apply", body: inner.instructions, outputs: adopt(columns, optional, out), optional, span });
}
