import type { Checker } from "../checker.js";
import type { Term } from "../typed/terms.js";
import { joinAll } from "../types/join.js";
import { ANY, isUnknown, type Type, typeOfKind, withoutNull } from "../types/type.js";

/** An empty list or a null says nothing of what may stand in its place. */
function opened(type: Type): Type {
  if (type.kind === "list") return { ...type, element: opened(type.element) };
  if (type.kind === "map" && type.fields)
    return { ...type, fields: new Map(Array.from(type.fields, ([key, field]) => [key, opened(field)])) };
  return isUnknown(type) ? ANY : type;
}

function isNarrower(type: Type, known: Type): boolean {
  if (known.kind === "any") return true;
  if (known.kind !== type.kind) return ["float", "number"].includes(known.kind) && type.kind === "int";
  if (known.nullable && !type.nullable) return true;
  return known.kind === "list" && type.kind === "list" && isNarrower(type.element, known.element);
}

/** The types that a program's parameters must have, as their uses show. */
export class ParameterUses {
  readonly types: Map<string, Type> = new Map();
  /** Those that stand where null has a meaning of its own, as before `is null`. */
  readonly testedForNull: Set<string> = new Set();

  noteUse(name: string, type: Type): void {
    if (!this.types.has(name)) this.types.set(name, type);
  }

  /** Learns the type of a term that is a parameter. The first use decides, unless a later one is narrower. */
  expect(term: Term, type: Type): void {
    if (term.kind !== "parameter" || isUnknown(type)) return;
    const [known, wanted] = [this.types.get(term.name), opened(type)];
    if (known && isNarrower(wanted, known)) this.types.set(term.name, wanted);
  }

  /** The parameters among the terms have the type of the other terms. */
  expectAlike(terms: readonly Term[]): void {
    const type = withoutNull(joinAll(terms.filter(({ kind }) => kind !== "parameter").map((term) => term.type)));
    for (const term of terms) this.expect(term, type);
  }

  allowNull(term: Term): void {
    if (term.kind === "parameter") this.testedForNull.add(term.name);
  }
}

/** A parameter that must be of one of these kinds has that type, if they make one. */
export function expectParameter(term: Term, kinds: readonly Type["kind"][], checker: Checker): void {
  if (term.kind === "parameter") checker.program.parameters.expect(term, joinAll(kinds.map(typeOfKind)));
}
