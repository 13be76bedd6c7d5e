// A procedure that is called exists.

import type { Problem } from "@minigql/diagnostics";
import { didYouMean } from "@minigql/diagnostics";

export function unknownProcedure(name: string, known: Iterable<string>): Problem {
  return {
    code: "ProcedureNotFound",
    message: `there is no procedure \`${name}\``,
    hint: didYouMean(name, known),
  };
}
