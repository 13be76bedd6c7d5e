// Only a pattern that is matched holds a `where`.

import type { NodePattern } from "@minigql/parser/internal";
import type { Act } from "../../instructions.js";
import type { Lowering } from "../../lowering/lowering.js";

export function expectNoWhere(act: Act, { where }: NodePattern, lowering: Lowering): void {
  if (!where) return;
  lowering.report(where.span, {
    code: "UnexpectedSyntax",
    message: `a pattern to ${act} has no \`where\``,
    hint: "give attributes their values in braces, as in `{name: value}`",
  });
}
