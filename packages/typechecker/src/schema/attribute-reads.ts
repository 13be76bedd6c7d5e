import type { Name } from "@minigql/parser/internal";
import type { Checker } from "../checker.js";
import { reportUnknownAttribute } from "../rules/attributes/attribute-exists.js";
import { reportUnset } from "../rules/attributes/attribute-is-set.js";
import type { Term, WhenUnset } from "../typed/terms.js";
import { variableIn } from "../typed/terms.js";
import { joinAll } from "../types/join.js";
import type { Type } from "../types/type.js";
import { ANY, INVALID, nullableWith, orNull } from "../types/type.js";
import { typeGroupsOf, typesOf } from "./element-types.js";
import type { KnownType } from "./known-schema.js";
import { isDeclared } from "./known-schema.js";

function typesBeforeNarrowing(subject: Type, checker: Checker): KnownType[] | undefined {
  const labels = "narrowedFrom" in subject ? subject.narrowedFrom : undefined;
  return labels && typesOf({ ...subject, labels } as Type, checker);
}

/** A plan may move a read that cannot fail ahead of a test of labels, where it meets the other types' values too. */
function mayMeetAnyKind(subject: Type, name: string, checker: Checker): boolean {
  const types = typesBeforeNarrowing(subject, checker) ?? [];
  return joinAll(types.flatMap(({ attributes }) => attributes.get(name)?.type ?? [])).kind === "any";
}

/** What reading a required attribute can meet. Where an inferred one may be unset, it has become optional. */
function checkAssigned(
  subject: Term,
  types: readonly KnownType[],
  name: Name,
  declared: boolean,
  checker: Checker,
): WhenUnset {
  const { assignments } = checker.program;
  const variable = variableIn(subject);
  const status = assignments.status(variable, types, name.text);
  // A read that can fail stays behind the test of labels on which it relies.
  if (status === "set") return typesBeforeNarrowing(subject.type, checker) ? "error" : "impossible";
  if (!checker.isStrict || (status === "unsure" && !declared)) return "null";
  reportUnset(status, variable, name, checker);
  // One report is enough for all reads.
  if (status === "unset") assignments.noteSet(variable, types, name.text);
  return "error";
}

/** Whether what is certain of the element's labels shows that it has a value, though not each possible type needs one. */
function isProvedSet(subject: Term, name: string, checker: Checker): boolean {
  return typeGroupsOf(subject.type, checker).some(
    (group) =>
      group.every(({ attributes }) => attributes.has(name) && !attributes.get(name)?.optional) &&
      checker.program.assignments.status(variableIn(subject), group, name) === "set",
  );
}

/** Reading an attribute of a node or an edge. */
export function readAttribute(subject: Term, name: Name, checker: Checker): { type: Type; whenUnset: WhenUnset } {
  const types = typesOf(subject.type, checker);
  const attributes = types.flatMap((type) => type.attributes.get(name.text) ?? []);
  // Where the label itself is unknown, that has been said.
  if (attributes.length === 0 && (types.length > 0 || checker.isStrict))
    reportUnknownAttribute(subject, types, name, checker);
  if (attributes.length === 0 || !checker.program.typesAttributes)
    return { type: checker.isStrict ? INVALID : ANY, whenUnset: "null" };
  const isRequired = attributes.length === types.length && attributes.every((attribute) => !attribute.optional);
  const declared = isRequired && types.every((type, at) => isDeclared(type, attributes[at]));
  const whenUnset = isRequired ? checkAssigned(subject, types, name, declared, checker) : "null";
  if (whenUnset === "null" && mayMeetAnyKind(subject.type, name.text, checker)) return { type: ANY, whenUnset };
  const type = joinAll(attributes.map((attribute) => attribute.type));
  const isPresent = isRequired ? whenUnset !== "null" : isProvedSet(subject, name.text, checker);
  return { type: isPresent ? nullableWith(type, [subject.type]) : orNull(type), whenUnset };
}
