import type { Name } from "@minigql/parser/internal";
import type { BlockBuilder, Checker } from "../checker.js";
import type { Input, ProcedureSignature } from "../environment.js";
import { attributeOf } from "../expressions/access.js";
import { checkExpression, checkParameter } from "../expressions/expression.js";
import { expectArgumentCount } from "../rules/calls/argument-count.js";
import { expectKind } from "../rules/expressions/value-has-kind.js";
import { expectWrittenArguments } from "../rules/procedures/arguments-are-written.js";
import { unknownProcedure } from "../rules/procedures/procedure-exists.js";
import { expectNamedYields } from "../rules/procedures/yield-names-fields.js";
import { expectYieldedField } from "../rules/procedures/yielded-field-exists.js";
import { checkLabelsRead } from "../schema/labels.js";
import type { Term } from "../typed/terms.js";
import { constant } from "../typed/terms.js";
import { INVALID, NULL, type Type } from "../types/type.js";
import type { InstructionOf } from "./block.js";

type Call = InstructionOf<"Call">;

function checkArguments(call: Call, { inputs }: ProcedureSignature, out: BlockBuilder): Term[] {
  const { checker } = out;
  const { procedure, args, span } = call;
  const required = inputs.filter((input) => !input.optional);
  if (!expectWrittenArguments(call, required, checker)) return [];
  const terms =
    args?.map((arg) => checkExpression(arg, out)) ?? required.map(({ name }) => checkParameter(name, span, checker));
  if (!expectArgumentCount({ name: procedure.text, parameters: inputs }, terms.length, span, checker)) return [];
  return inputs.map(({ name, type }, at) => {
    const kinds: Type["kind"][] = type.kind === "float" ? ["float", "int"] : [type.kind];
    return at < terms.length
      ? expectKind(terms[at], kinds, `\`${name}\` of \`${procedure.text}\``, checker)
      : constant(null, NULL, span);
  });
}

/** Checks the names that stand as literals among the arguments, and gives the type of the nodes that they pick. */
function checkNames({ inputs }: ProcedureSignature, args: readonly Term[], checker: Checker): Type {
  const literal = (role: Input["names"]): Name | undefined => {
    const arg: Term | undefined = args[inputs.findIndex((input) => input.names === role)];
    return arg?.kind === "constant" && typeof arg.value === "string" ? { text: arg.value, span: arg.span } : undefined;
  };
  const typeNamed = (element: "node" | "edge", name?: Name): Type =>
    checkLabelsRead(element, name && { kind: "label", name: name.text, span: name.span }, checker);
  const [edge, weight] = [typeNamed("edge", literal("relation")), literal("weight")];
  if (weight) {
    const read = attributeOf(constant(null, edge, weight.span), weight, weight.span, checker);
    expectKind(read, ["int", "float"], "a weight", checker);
  }
  return typeNamed("node", literal("label"));
}

function yieldedFields(
  { yields, standalone, span }: Call,
  { outputs }: ProcedureSignature,
): { field: Name; alias?: Name }[] {
  if (typeof yields === "object") return [...yields];
  return yields === "*" || standalone ? outputs.map(({ name }) => ({ field: { text: name, span } })) : [];
}

export function checkProcedureCall(call: Call, out: BlockBuilder): void {
  const { checker } = out;
  const { procedure, yields, span } = call;
  const { procedures = new Map<string, ProcedureSignature>() } = checker.program.environment;
  const signature = procedures.get(procedure.text);
  if (!signature) {
    checker.error(procedure.span, unknownProcedure(procedure.text, procedures.keys()));
    for (const { field, alias } of typeof yields === "object" ? yields : []) out.declare(alias ?? field, INVALID);
    return;
  }
  const args = checkArguments(call, signature, out);
  expectNamedYields(call, signature.outputs, checker);
  const node = checkNames(signature, args, checker);
  const types = signature.outputs.map(({ type }) => (type.kind === "node" && !type.nullable ? node : type));
  const names = signature.outputs.map((output) => output.name);
  // A new variable becomes the leftmost column, so the last field is bound first.
  const outputs = yieldedFields(call, signature)
    .reverse()
    .map(({ field, alias }) => {
      const position = names.indexOf(field.text);
      expectYieldedField(field, procedure.text, names, checker);
      return { field: position, into: out.declareNew(alias ?? field, types[position] ?? INVALID) };
    });
  out.emit({ kind: "Call", procedure: procedure.text, args, outputs, span });
}
