// In MiniGQL, neither end of an edge to create may be null.

import type { Name } from "@minigql/parser/internal";
import { printName } from "@minigql/parser/internal";
import type { Checker } from "../../checker.js";
import type { Variable } from "../../typed/terms.js";

export function expectPresentEnd({ text, span }: Name, { type }: Variable, checker: Checker): void {
  if (!checker.isStrict || !type.nullable) return;
  checker.error(span, {
    code: "InvalidArgumentType",
    message: `\`${text}\` may be null, and an edge needs a node`,
    hint: `add \`where ${printName(text)} is not null\``,
  });
}
