// Once rows are grouped or made distinct, only what the projection returns is used.

import type { Problem } from "@minigql/diagnostics";

export function goneAfterMerging(name: string): Problem {
  return {
    code: "UndefinedVariable",
    message: `variable \`${name}\` is gone once the rows have been grouped or made distinct`,
    hint: "use what the projection returns",
  };
}
