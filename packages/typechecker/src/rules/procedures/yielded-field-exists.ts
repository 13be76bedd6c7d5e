// `yield` names only fields that the procedure has.

import { didYouMean } from "@minigql/diagnostics";
import type { Name } from "@minigql/parser/internal";
import type { Checker } from "../../checker.js";

export function expectYieldedField(
  { text, span }: Name,
  procedure: string,
  fields: readonly string[],
  checker: Checker,
): void {
  if (fields.includes(text)) return;
  checker.error(span, {
    code: "UndefinedVariable",
    message: `\`${procedure}\` yields no \`${text}\``,
    hint: didYouMean(text, fields) ?? `it yields ${fields.join(", ") || "nothing"}`,
  });
}
