import type { Checker } from "../checker.js";
import type { Term } from "../typed/terms.js";
import { joinAll } from "../types/join.js";
import { ANY, isUnknown, listOf, PATH, type Type } from "../types/type.js";

/** The types that a program's parameters must have, as their uses show. */
export class ParameterUses {
  readonly types: Map<string, Type> = new Map();

  noteUse(name: string, type: Type): void {
    if (!this.types.has(name)) this.types.set(name, type);
  }

  /** Learns the type of a term that is a parameter. The first use decides, unless a later one is narrower. */
  expect(term: Term, type: Type): void {
    const known = term.kind === "parameter" && !isUnknown(type) ? this.types.get(term.name) : undefined;
    if (!known || term.kind !== "parameter") return;
    const isNarrower =
      known.kind === type.kind
        ? known.nullable && !type.nullable
        : ["float", "number"].includes(known.kind) && type.kind === "int";
    if (known.kind === "any" || isNarrower) this.types.set(term.name, type);
  }
}

/** A parameter that must be of one of these kinds has that type, if they make one. */
export function expectParameter(term: Term, kinds: readonly Type["kind"][], checker: Checker): void {
  if (term.kind !== "parameter") return;
  const types = kinds.map(
    (kind): Type => (kind === "list" ? listOf(ANY) : kind === "path" ? PATH : ({ kind } as Type)),
  );
  checker.program.parameters.expect(term, joinAll(types));
}
