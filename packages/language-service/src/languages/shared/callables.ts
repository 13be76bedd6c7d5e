import type { Name } from "@minigql/parser/internal";
import {
  AGGREGATES,
  type Field,
  FUNCTIONS,
  findAggregate,
  findFunction,
  type ProcedureSignature,
  printType,
} from "@minigql/typechecker/internal";
import { printSignature } from "@minigql/typechecker/internal/editing";
import { type Candidate, type Meaning, type Mention, placeOf } from "../../names/mention.js";
import { once } from "../../once.js";

export const functionCandidates: () => Candidate[] = once(() =>
  Object.entries({ ...AGGREGATES, ...FUNCTIONS }).map(([name, signature]) => ({
    name,
    kind: "function",
    detail: printSignature("", signature),
  })),
);

export function meaningOfFunction(written: string): Meaning {
  const [aggregate, plain] = [findAggregate(written), findFunction(written)];
  const signature = (aggregate && AGGREGATES[aggregate]) ?? (plain && FUNCTIONS[plain]);
  if (!signature) return {};
  const { summary, example, result } = signature;
  const head = printSignature(aggregate ?? plain ?? written, signature);
  return { identities: [`function ${written}`], description: `${head}\n\n${summary}\n${example} gives ${result}` };
}

function printFields(fields: readonly (Field & { optional?: boolean })[]): string {
  return fields.map(({ name, type, optional }) => `${name}${optional ? "?" : ""}: ${printType(type)}`).join(", ");
}

function printProcedure({ inputs, outputs }: ProcedureSignature): string {
  return `(${printFields(inputs)})${outputs.length > 0 ? ` yield ${printFields(outputs)}` : ""}`;
}

export function procedureMention(name: Name, procedures: ReadonlyMap<string, ProcedureSignature> = new Map()): Mention {
  const signature = procedures.get(name.text);
  return {
    ...placeOf(name),
    kind: "function",
    meaning: () => ({ description: signature && name.text + printProcedure(signature) }),
    candidates: () =>
      Array.from(procedures, ([name, each]) => ({ name, kind: "function", detail: printProcedure(each) })),
  };
}

export function fieldCandidates(procedure: ProcedureSignature | undefined): Candidate[] {
  return (procedure?.outputs ?? []).map(({ name, type }) => ({ name, kind: "attribute", detail: printType(type) }));
}
