import { didYouMean } from "@minigql/diagnostics";
import { type AttributeType, SCALAR_KINDS } from "@minigql/graph";
import type { Name } from "@minigql/parser";
import type { Checker } from "../checker.js";
import type { Term, Variable, WhenUnset } from "../typed/terms.js";
import { ANY, FLOAT, INVALID, isNumeric, isUnknown, joinAll, printType, type Type } from "../types/type.js";
import type { KnownType } from "./known-schema.js";

export function typesOf(subject: Type, checker: Checker): KnownType[] {
  return subject.kind === "node" || subject.kind === "edge"
    ? checker.program.schema.typesOf(subject.kind, subject.labels)
    : [];
}

function variableIn(subject: Term): Variable | undefined {
  return subject.kind === "variable" ? subject.variable : undefined;
}

function reportUnknown({ type }: Term, types: readonly KnownType[], { text, span }: Name, checker: Checker): void {
  checker.program.unknownNames.report("attribute", text, span, () => {
    const known = [...new Set(types.flatMap((candidate) => [...candidate.attributes.keys()]))];
    const labels = "labels" in type ? type.labels : undefined;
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

function checkAssigned(subject: Term, types: readonly KnownType[], name: Name, checker: Checker): WhenUnset {
  const { assignments, reporter, environment } = checker.program;
  const variable = variableIn(subject);
  const status = assignments.status(variable, types, name.text);
  if (status === "set") return "impossible";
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
  if (!checker.isStrict) return { type: ANY, whenUnset: "null" };
  if (attributes.length === 0) return { type: INVALID, whenUnset: "null" };
  const isRequired = types.every((type) => type.declared && type.attributes.get(name.text)?.optional === false);
  return {
    type: joinAll(attributes.map((attribute) => attribute.type)),
    whenUnset: isRequired ? checkAssigned(subject, types, name, checker) : "null",
  };
}

function isAssignable(value: Type, attribute: AttributeType): boolean {
  if (isUnknown(value) || attribute.kind === "any") return true;
  if (attribute.kind === "list") return value.kind === "list" && isAssignable(value.element, attribute.element);
  return value.kind === attribute.kind || (isNumeric(value) && (attribute.kind === "float" || value.kind === "number"));
}

function storedType(type: Type): AttributeType {
  if (type.kind === "list") return { kind: "list", element: storedType(type.element) };
  return { kind: SCALAR_KINDS.find((kind) => kind === type.kind) ?? "any" };
}

/** Checks that an attribute can take the value, and gives the value as it is to be stored. */
export function writeAttribute(subject: Term, name: Name, value: Term, checker: Checker): Term {
  const { assignments, unknownNames } = checker.program;
  unknownNames.noteWritten("attribute", name.text);
  const types = typesOf(subject.type, checker);
  if (!checker.isStrict || types.length === 0) return value;
  for (const type of types) {
    if (type.declared || type.attributes.has(name.text)) continue;
    type.attributes.set(name.text, { name: name.text, type: storedType(value.type), optional: true });
  }
  const attributes = types.flatMap((type) => type.attributes.get(name.text) ?? []);
  if (attributes.length === 0) reportUnknown(subject, types, name, checker);
  assignments.noteSet(variableIn(subject), types, name.text);
  const misfit = attributes.find((attribute) => !isAssignable(value.type, attribute.type));
  if (misfit) {
    const message = `attribute \`${name.text}\` has type ${printType(misfit.type)}, but the value has type ${printType(value.type)}`;
    return checker.error(value.span, "InvalidArgumentType", message);
  }
  if (
    value.type.kind === "null" &&
    types.some((type) => type.declared && type.attributes.get(name.text)?.optional === false)
  ) {
    const message = `attribute \`${name.text}\` is required, so it cannot be unset`;
    return checker.error(value.span, "InvalidArgumentType", message, "declare it optional with `?`");
  }
  const widens =
    isNumeric(value.type) && value.type.kind !== "float" && attributes.every(({ type }) => type.kind === "float");
  return widens ? { kind: "call", name: "toFloat", args: [value], type: FLOAT, span: value.span } : value;
}
