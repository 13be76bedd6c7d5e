// Each item of a `with` is a variable or has a name.

import type { Problem } from "@minigql/diagnostics";

export function missingAlias(text: string): Problem {
  return {
    code: "NoExpressionAlias",
    message: "an expression in `with` needs a name",
    hint: `write \`${text} as name\``,
  };
}
