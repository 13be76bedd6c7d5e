// A node is created with a plain list of labels.

import type { Problem } from "@minigql/diagnostics";
import type { LabelExpression } from "@minigql/parser/internal";
import { printLabels } from "@minigql/parser/internal";

export function unlistedLabels(labels: LabelExpression): Problem {
  return {
    code: "InvalidLabelExpression",
    message: `a node cannot be created with the labels \`${printLabels(labels)}\``,
    hint: "name the labels that it gets, as in `:A` or `:A:B`",
  };
}
