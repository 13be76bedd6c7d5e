// Under a declared schema, a node is created with a label.

import { printName } from "@minigql/parser/internal";
import type { Checker } from "../../checker.js";
import type { InstructionOf } from "../../instructions/block.js";

export function expectCreatedLabel({ labels, span }: InstructionOf<"ActOnNode">, checker: Checker): boolean {
  const { schema } = checker.program;
  if (labels || !checker.isStrict || !schema.isClosed) return true;
  checker.error(span, {
    code: "UnknownLabel",
    message: "a new node needs a label",
    hint: `the schema is declared, so name one of its types, as in \`(:${printName(schema.labels("node")[0] ?? "Label")})\``,
  });
  return false;
}
