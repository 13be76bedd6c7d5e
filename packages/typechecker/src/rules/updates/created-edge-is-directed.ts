// An edge is created with one direction.

import type { Checker } from "../../checker.js";
import type { InstructionOf } from "../../instructions/block.js";

export function expectDirection({ act, direction, span }: InstructionOf<"ActOnRel">, checker: Checker): void {
  if (direction !== "either" || act !== "create") return;
  checker.error(span, {
    code: "RequiresDirectedRelationship",
    message: "an edge to create needs one direction",
    hint: "write `-[…]->` or `<-[…]-`",
  });
}
