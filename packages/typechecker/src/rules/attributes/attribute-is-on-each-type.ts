// In MiniGQL, an attribute that is written belongs to the element whichever of its possible types it has.

import { type Name, printName } from "@minigql/parser/internal";
import type { Checker } from "../../checker.js";
import { typeGroupsOf } from "../../schema/element-types.js";
import type { KnownType } from "../../schema/known-schema.js";
import { type Term, variableIn } from "../../typed/terms.js";
import { describeType, narrowingTo } from "../../wording.js";

function repair(subject: Term, { label, source, target }: KnownType): string {
  if (source === undefined || target === undefined) return narrowingTo(variableIn(subject)?.name, label);
  return `match only the edges that have it, as in \`(: ${printName(source)}) -[e: ${printName(label)}]-> (: ${printName(target)})\``;
}

export function expectOnEachType(subject: Term, { text, span }: Name, holder: KnownType, checker: Checker): boolean {
  const lacking = typeGroupsOf(subject.type, checker).map((group) =>
    group.find((type) => type.declared && !type.attributes.has(text)),
  );
  const [first] = lacking;
  if (!first || lacking.includes(undefined)) return true;
  checker.error(span, {
    code: "UnknownAttribute",
    message: `this ${subject.type.kind} may be of type ${describeType(first)}, which has no attribute \`${text}\``,
    hint: repair(subject, holder),
  });
  return false;
}
