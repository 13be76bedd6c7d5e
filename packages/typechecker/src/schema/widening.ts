import type { Attribute, AttributeType } from "@minigql/graph";
import { SCALAR_KINDS } from "@minigql/graph/internal";
import type { Term } from "../typed/terms.js";
import type { Type } from "../types/type.js";
import { FLOAT, isNullable, listOf, nullableWith, orNull, printType } from "../types/type.js";
import type { KnownType } from "./known-schema.js";
import { isDeclared } from "./known-schema.js";

function storedType(type: Type): AttributeType {
  if (type.kind === "list")
    return { kind: "list", element: isNullable(type.element) ? { kind: "any" } : storedType(type.element) };
  return { kind: SCALAR_KINDS.find((kind) => kind === type.kind) ?? "any" };
}

function holdsNothing(type: Type): boolean {
  return type.kind === "null" || type.kind === "never" || (type.kind === "list" && type.element.kind === "never");
}

/** An inferred attribute grows to hold the value. */
export function widenAttribute(type: KnownType, name: string, value: Type): void {
  const old = type.attributes.get(name);
  if (old ? isDeclared(type, old) : type.declared) return;
  const stored = storedType(value);
  const isSame = old && (printType(old.type) === printType(stored) || holdsNothing(value));
  const optional = !old || old.optional || isNullable(value);
  type.attributes.set(name, { ...old, name, type: old ? (isSame ? old.type : { kind: "any" }) : stored, optional });
}

/** Some node has both types, so an inferred one comes to hold the attributes of the other. */
export function shareAttributes(first: KnownType, second: KnownType): void {
  if (first === second) return;
  const [ofFirst, ofSecond] = [first, second].map((type) => [...type.attributes.values()]);
  const adopt = (owner: KnownType, other: KnownType, attributes: readonly Attribute[]): void => {
    owner.companions = new Set(owner.companions).add(other);
    for (const { name, type, optional } of attributes) widenAttribute(owner, name, optional ? orNull(type) : type);
  };
  adopt(first, second, ofSecond);
  adopt(second, first, ofFirst);
}

/** The store converts the values of a declared attribute. Those of an inferred one are converted here. */
export function asFloats(value: Term, { type }: Attribute): Term {
  const isInt = (given: Type): boolean => given.kind === "int" || given.kind === "number";
  const convert = (name: "toFloat" | "toFloatList", result: Type): Term => {
    return { kind: "call", name, args: [value], type: nullableWith(result, [value.type]), span: value.span };
  };
  if (type.kind === "float" && isInt(value.type)) return convert("toFloat", FLOAT);
  const holdsInts =
    type.kind === "list" && type.element.kind === "float" && value.type.kind === "list" && isInt(value.type.element);
  return holdsInts ? convert("toFloatList", listOf(FLOAT)) : value;
}
