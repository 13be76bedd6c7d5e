// An attribute is one that the type of its node or edge has.

import { didYouMean } from "@minigql/diagnostics";
import type { Name } from "@minigql/parser/internal";
import type { Checker } from "../../checker.js";
import { attributeNames } from "../../schema/element-types.js";
import type { KnownType } from "../../schema/known-schema.js";
import type { Term } from "../../typed/terms.js";
import { labelsOf } from "../../types/type.js";
import { listing } from "../../wording.js";

export function reportUnknownAttribute(
  { type }: Term,
  types: readonly KnownType[],
  { text, span }: Name,
  checker: Checker,
): void {
  checker.program.unknownNames.report("attribute", text, span, () => {
    const [known, labels] = [attributeNames(types), labelsOf(type)];
    return {
      code: "UnknownAttribute",
      message: labels
        ? `\`${labels.join("|")}\` has no attribute \`${text}\``
        : `no ${type.kind} has an attribute \`${text}\``,
      hint: didYouMean(text, known) ?? listing("there are", known),
    };
  });
}
