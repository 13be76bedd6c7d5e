// `skip` and `limit` are the same for all rows.

import type { Problem } from "@minigql/diagnostics";

export function variableRowCount(role: "skip" | "limit", name: string): Problem {
  return {
    code: "NonConstantExpression",
    message: `\`${role}\` cannot depend on the variable \`${name}\``,
    hint: "use a number or a parameter",
  };
}
