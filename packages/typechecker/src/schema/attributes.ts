import { closestName, didYouMean } from "@minigql/diagnostics";
import { type Attribute, type AttributeType, SCALAR_KINDS } from "@minigql/graph";
import type { Name } from "@minigql/parser";
import type { Checker } from "../checker.js";
import type { Term, Variable, WhenUnset } from "../typed/terms.js";
import { joinAll } from "../types/join.js";
import {
  ANY,
  FLOAT,
  INVALID,
  isNullable,
  isNumeric,
  labelsOf,
  listOf,
  nullableWith,
  orNull,
  printType,
  type Type,
  withoutNull,
} from "../types/type.js";
import { isDeclared, type KnownType } from "./known-schema.js";

/** The types to which an element of this static type may belong. */
export function typesOf(subject: Type, checker: Checker): KnownType[] {
  if (subject.kind !== "node" && subject.kind !== "edge") return [];
  const fitsEnds = (type: KnownType): boolean =>
    subject.joins?.some(({ source, target }) => source === type.source && target === type.target) ?? true;
  return checker.program.schema.typesOf(subject.kind, subject.labels).filter(fitsEnds);
}

function variableIn(subject: Term): Variable | undefined {
  return subject.kind === "variable" ? subject.variable : undefined;
}

function namesIn(types: readonly KnownType[]): string[] {
  return [...new Set(types.flatMap((candidate) => [...candidate.attributes.keys()]))];
}

function reportUnknown({ type }: Term, types: readonly KnownType[], { text, span }: Name, checker: Checker): void {
  checker.program.unknownNames.report("attribute", text, span, () => {
    const [known, labels] = [namesIn(types), labelsOf(type)];
    return {
      code: "UnknownAttribute",
      message: labels
        ? `\`${labels.join("|")}\` has no attribute \`${text}\``
        : `no ${type.kind} has an attribute \`${text}\``,
      hint:
        didYouMean(text, known) ??
        (known.length > 0 && known.length <= 8 ? `there are ${known.join(", ")}` : undefined),
    };
  });
}

/** What reading a required attribute can meet. Where an inferred one may be unset, it has become optional. */
function checkAssigned(
  subject: Term,
  types: readonly KnownType[],
  name: Name,
  declared: boolean,
  checker: Checker,
): WhenUnset {
  const { assignments, reporter, environment } = checker.program;
  const variable = variableIn(subject);
  const status = assignments.status(variable, types, name.text);
  if (status === "set") return "impossible";
  if (!checker.isStrict || (status === "unsure" && !declared)) return "null";
  const of = variable && !variable.name.startsWith("#") ? ` of \`${variable.name}\`` : "";
  const hint = "set it first, or declare it optional with `?`";
  if (status === "unset") {
    reporter.error(
      name.span,
      "UnsetAttribute",
      `attribute \`${name.text}\`${of} is read, but nothing has set it`,
      hint,
    );
    assignments.noteSet(variable, types, name.text);
  } else {
    const problem = { code: "PossiblyUnsetAttribute", message: `attribute \`${name.text}\`${of} may not be set`, hint };
    reporter.report(problem, name.span, environment.strict ? "error" : "warning");
  }
  return "error";
}

/** Reading an attribute of a node or an edge. */
export function readAttribute(subject: Term, name: Name, checker: Checker): { type: Type; whenUnset: WhenUnset } {
  const types = typesOf(subject.type, checker);
  const attributes = types.flatMap((type) => type.attributes.get(name.text) ?? []);
  // Where the label itself is unknown, that has been said.
  if (attributes.length === 0 && (types.length > 0 || checker.isStrict)) reportUnknown(subject, types, name, checker);
  if (attributes.length === 0 || !checker.program.typesAttributes)
    return { type: checker.isStrict ? INVALID : ANY, whenUnset: "null" };
  const isRequired = attributes.length === types.length && attributes.every((attribute) => !attribute.optional);
  const declared = isRequired && types.every((type, at) => isDeclared(type, attributes[at]));
  const whenUnset = isRequired ? checkAssigned(subject, types, name, declared, checker) : "null";
  const type = joinAll(attributes.map((attribute) => attribute.type));
  return { type: whenUnset === "null" ? orNull(type) : nullableWith(type, [subject.type]), whenUnset };
}

/** Null aside. A value of type `any` is checked when it is stored. */
function isAssignable(value: Type, attribute: AttributeType): boolean {
  if (["any", "never", "invalid"].includes(value.kind) || attribute.kind === "any") return true;
  if (isNullable(value)) return false;
  if (attribute.kind === "list") return value.kind === "list" && isAssignable(value.element, attribute.element);
  return value.kind === attribute.kind || (isNumeric(value) && attribute.kind === "float");
}

function storedType(type: Type): AttributeType {
  if (type.kind === "list")
    return { kind: "list", element: isNullable(type.element) ? { kind: "any" } : storedType(type.element) };
  return { kind: SCALAR_KINDS.find((kind) => kind === type.kind) ?? "any" };
}

function isStorable(type: Type): boolean {
  return type.kind === "list" ? isStorable(type.element) : !["map", "node", "edge", "path"].includes(type.kind);
}

/** The store converts the values of a declared attribute. Those of an inferred one are converted here. */
function asFloats(value: Term, { type }: Attribute): Term {
  const isInt = (given: Type): boolean => given.kind === "int" || given.kind === "number";
  const convert = (name: "toFloat" | "toFloatList", result: Type): Term => {
    return { kind: "call", name, args: [value], type: nullableWith(result, [value.type]), span: value.span };
  };
  if (type.kind === "float" && isInt(value.type)) return convert("toFloat", FLOAT);
  const holdsInts =
    type.kind === "list" && type.element.kind === "float" && value.type.kind === "list" && isInt(value.type.element);
  return holdsInts ? convert("toFloatList", listOf(FLOAT)) : value;
}

function holdsNothing(type: Type): boolean {
  return type.kind === "null" || type.kind === "never" || (type.kind === "list" && type.element.kind === "never");
}

/** An inferred attribute grows to hold the value. */
function widen(type: KnownType, name: string, value: Type): void {
  const old = type.attributes.get(name);
  if (old ? isDeclared(type, old) : type.declared) return;
  const stored = storedType(value);
  const isSame = old && (printType(old.type) === printType(stored) || holdsNothing(value));
  const optional = !old || old.optional || isNullable(value);
  type.attributes.set(name, { ...old, name, type: old ? (isSame ? old.type : { kind: "any" }) : stored, optional });
}

function refusal(
  name: string,
  value: Type,
  type: KnownType,
  attribute: Attribute,
): [message: string, hint?: string] | undefined {
  const has = `attribute \`${name}\` has type ${printType(attribute.type)}`;
  if (!isAssignable(withoutNull(value), attribute.type)) return [`${has}, but the value has type ${printType(value)}`];
  if (attribute.optional || !isDeclared(type, attribute) || value.kind === "any" || !isNullable(value))
    return undefined;
  if (value.kind === "null")
    return [`attribute \`${name}\` is required, so it cannot be unset`, "declare it optional with `?`"];
  return [
    `${has}, but the value has type ${printType(value)} and may be null`,
    "test it with `where … is not null` first, or use `coalesce`",
  ];
}

/** Checks that an attribute can take the value, and gives the value as it is to be stored. */
export function writeAttribute(subject: Term, name: Name, given: Term, checker: Checker): Term {
  const { assignments, unknownNames, parameters, typesAttributes } = checker.program;
  const { text } = name;
  unknownNames.noteWritten("attribute", text);
  const types = typesOf(subject.type, checker);
  if (isNullable(given.type)) checker.facts.forget(text);
  if (!typesAttributes || types.length === 0) return given;
  const holders = types.flatMap((type) => {
    const attribute = type.attributes.get(text);
    return attribute ? [{ type, attribute }] : [];
  });
  const isKnown = holders.length > 0 || types.some((type) => !type.declared);
  if (!isKnown) reportUnknown(subject, types, name, checker);
  // A misspelt name counts as the right one, so that no error follows from it.
  assignments.noteSet(variableIn(subject), types, isKnown ? text : (closestName(text, namesIn(types)) ?? text));
  const [first] = holders;
  if (first) parameters.expect(given, first.attribute.optional ? orNull(first.attribute.type) : first.attribute.type);
  const [problem] = checker.isStrict
    ? holders.flatMap(({ type, attribute }) =>
        [refusal(text, given.type, type, attribute)].filter((found) => found !== undefined),
      )
    : [];
  if (problem) return checker.error(given.span, "InvalidArgumentType", ...problem);
  if (checker.isStrict && !isStorable(given.type)) {
    return checker.error(
      given.span,
      "InvalidPropertyType",
      `attribute \`${text}\` cannot hold a value of type ${printType(given.type)}`,
    );
  }
  const value =
    checker.isStrict && first && !isDeclared(first.type, first.attribute) ? asFloats(given, first.attribute) : given;
  for (const type of types) widen(type, text, value.type);
  if (!isNullable(value.type) && !subject.type.nullable) {
    checker.facts.noteNotNull({
      kind: "attribute",
      name: text,
      whenUnset: "null",
      args: [subject],
      type: value.type,
      span: name.span,
    });
  }
  return value;
}
