import { didYouMean } from "@minigql/diagnostics";
import type { Name } from "@minigql/parser";
import type { BlockBuilder } from "../checker.js";
import type { ProcedureSignature } from "../environment.js";
import { wrongArgumentCount } from "../expressions/calls.js";
import { checkExpression, checkParameter } from "../expressions/expression.js";
import { expectKind } from "../expressions/site.js";
import type { Term } from "../typed/terms.js";
import { INVALID } from "../types/type.js";
import type { InstructionOf } from "./block.js";

type Call = InstructionOf<"Call">;

function checkArguments(
  { procedure, args, standalone, span }: Call,
  { inputs }: ProcedureSignature,
  out: BlockBuilder,
): Term[] {
  const { checker } = out;
  if (!args && !standalone && inputs.length > 0) {
    return [
      checker.error(
        span,
        "InvalidArgumentPassingMode",
        `inside a query, \`${procedure.text}\` needs its arguments in brackets`,
      ),
    ];
  }
  const terms =
    args?.map((arg) => checkExpression(arg, out)) ?? inputs.map(({ name }) => checkParameter(name, span, checker));
  if (terms.length !== inputs.length) {
    return [
      checker.error(
        span,
        "InvalidNumberOfArguments",
        wrongArgumentCount(procedure.text, inputs.length, inputs.length, terms.length),
      ),
    ];
  }
  return terms.map((term, at) => {
    const { name, type } = inputs[at];
    return expectKind(
      term,
      type.kind === "float" ? ["float", "int"] : [type.kind],
      `\`${name}\` of \`${procedure.text}\``,
      checker,
    );
  });
}

function yieldedFields(
  { yields, standalone, span }: Call,
  { outputs }: ProcedureSignature,
  out: BlockBuilder,
): { field: Name; alias?: Name }[] {
  if (yields === "*" && !standalone) {
    out.checker.error(span, "UnexpectedSyntax", "`yield *` is only for a call that stands alone", "name the fields");
  }
  if (typeof yields === "object") return [...yields];
  return yields === "*" || standalone ? outputs.map(({ name }) => ({ field: { text: name, span } })) : [];
}

export function checkProcedureCall(call: Call, out: BlockBuilder): void {
  const { checker } = out;
  const { procedure, yields, span } = call;
  const { procedures = new Map<string, ProcedureSignature>() } = checker.program.environment;
  const signature = procedures.get(procedure.text);
  if (!signature) {
    const hint = didYouMean(procedure.text, procedures.keys());
    checker.error(procedure.span, "ProcedureNotFound", `there is no procedure \`${procedure.text}\``, hint);
    for (const { field, alias } of typeof yields === "object" ? yields : []) out.declare(alias ?? field, INVALID);
    return;
  }
  const args = checkArguments(call, signature, out);
  const names = signature.outputs.map((output) => output.name);
  // A new variable becomes the leftmost column, so the last field is bound first.
  const outputs = yieldedFields(call, signature, out)
    .reverse()
    .map(({ field, alias }) => {
      const position = names.indexOf(field.text);
      const hint = didYouMean(field.text, names) ?? `it yields ${names.join(", ") || "nothing"}`;
      if (position < 0)
        checker.error(field.span, "UndefinedVariable", `\`${procedure.text}\` yields no \`${field.text}\``, hint);
      return { field: position, into: out.declareNew(alias ?? field, signature.outputs[position]?.type ?? INVALID) };
    });
  out.emit({ kind: "Call", procedure: procedure.text, args, outputs, span });
}
