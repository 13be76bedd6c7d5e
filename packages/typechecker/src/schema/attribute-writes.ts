import { closestName } from "@minigql/diagnostics/internal";
import type { Attribute } from "@minigql/graph";
import type { Expression, Name } from "@minigql/parser/internal";
import type { Checker } from "../checker.js";
import { reportUnknownAttribute } from "../rules/attributes/attribute-exists.js";
import { expectOnEachType } from "../rules/attributes/attribute-is-on-each-type.js";
import { expectAssignable } from "../rules/attributes/value-fits-attribute.js";
import { expectStorable } from "../rules/attributes/value-is-storable.js";
import { expectPresentValue } from "../rules/nulls/required-is-not-null.js";
import type { Term } from "../typed/terms.js";
import { constant, invalid, variableIn } from "../typed/terms.js";
import { isNullable, orNull } from "../types/type.js";
import { attributeNames, typesOf } from "./element-types.js";
import type { KnownType } from "./known-schema.js";
import { isDeclared, withCompanions } from "./known-schema.js";
import { asFloats, widenAttribute } from "./widening.js";

/** A type that has the attribute. */
interface Holder {
  readonly owner: KnownType;
  readonly attribute: Attribute;
}

function holdersOf(name: string, types: readonly KnownType[]): Holder[] {
  return types.flatMap((owner) => {
    const attribute = owner.attributes.get(name);
    return attribute ? [{ owner, attribute }] : [];
  });
}

/** The name that counts as set. A misspelt one counts as the right one, so that no error follows from it. */
function checkName(subject: Term, types: readonly KnownType[], name: Name, checker: Checker): string {
  if (types.some((type) => !type.declared || type.attributes.has(name.text))) return name.text;
  reportUnknownAttribute(subject, types, name, checker);
  return closestName(name.text, attributeNames(types)) ?? name.text;
}

/** The value as a strict dialect stores it, unless it is refused. */
function checkValue(value: Term, name: string, holders: readonly Holder[], checker: Checker): Term | undefined {
  const fits = ({ owner, attribute }: Holder): boolean =>
    expectAssignable(value, attribute, checker) && expectPresentValue(value, owner, attribute, checker);
  if (!holders.every(fits) || !expectStorable(value, name, checker)) return undefined;
  const [first] = holders;
  return first && !isDeclared(first.owner, first.attribute) ? asFloats(value, first.attribute) : value;
}

/** Checks that an attribute can take the value, and gives the value as it is to be stored. */
export function writeAttribute(subject: Term, name: Name, given: Term, checker: Checker): Term {
  const { assignments, unknownNames, parameters, typesAttributes } = checker.program;
  const { text, span } = name;
  unknownNames.noteWritten("attribute", text);
  if (isNullable(given.type)) checker.facts.forget(text);
  const types = typesAttributes ? typesOf(subject.type, checker) : [];
  if (types.length === 0) return given;

  assignments.noteSet(variableIn(subject), types, checkName(subject, types, name, checker));
  const holders = holdersOf(text, types);
  const wanted = holders.at(0)?.attribute;
  if (wanted) parameters.expect(given, wanted.optional ? orNull(wanted.type) : wanted.type);
  // Unsetting an attribute that an element lacks does no harm.
  const isStored = checker.isStrict && wanted && given.type.kind !== "null";
  if (isStored && !expectOnEachType(subject, name, holders[0].owner, checker)) return invalid(given.span);
  const value = checker.isStrict ? checkValue(given, text, holders, checker) : given;
  if (!value) return invalid(given.span);

  const { type } = value;
  for (const owner of withCompanions(types)) widenAttribute(owner, text, type);
  if (!isNullable(type) && !subject.type.nullable)
    checker.facts.noteNotNull({ kind: "attribute", name: text, whenUnset: "null", args: [subject], type, span });
  return value;
}

/** What is copied from another element must fit the declared types, though only the run shows which of it is set. */
function checkCopied(subject: Term, types: readonly KnownType[], source: Term, checker: Checker): void {
  if (types.length === 0 || !types.every((type) => type.declared)) return;
  const { span } = source;
  for (const { name: text, type } of typesOf(source.type, checker).flatMap((owner) => [...owner.attributes.values()])) {
    const holders = holdersOf(text, types);
    checkName(subject, types, { text, span }, checker);
    const fits =
      holders.length > 0 &&
      expectOnEachType(subject, { text, span }, holders[0].owner, checker) &&
      holders.every(({ attribute }) => expectAssignable(constant(null, type, span), attribute, checker));
    if (!fits) return;
  }
}

/** Checks each entry of a map that is written out. Those of any other map show only when the query runs. */
export function writeAttributes(subject: Term, written: Expression, values: Term, checker: Checker): Term {
  if (values.kind !== "map" && values.type.kind === "map" && values.type.fields && checker.isStrict) {
    // The map is stored as it is. Each of its fields stands in for a value, to be checked.
    for (const [text, type] of values.type.fields)
      writeAttribute(subject, { text, span: values.span }, constant(null, type, values.span), checker);
    return values;
  }
  if (written.kind === "map" && values.kind === "map") {
    return {
      ...values,
      args: values.args.map((value, at) => writeAttribute(subject, written.entries[at].key, value, checker)),
    };
  }
  const { unknownNames, assignments, schema } = checker.program;
  unknownNames.noteAnyAttributeWritten();
  checker.facts.forget();
  const types = checker.program.typesAttributes ? typesOf(subject.type, checker) : [];
  if (checker.isStrict) checkCopied(subject, types, values, checker);
  schema.allowAnyValue(types);
  for (const type of types) for (const name of type.attributes.keys()) assignments.noteSet(undefined, [type], name);
  return values;
}
