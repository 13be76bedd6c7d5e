// A function that is called exists.

import type { Problem } from "@minigql/diagnostics";
import { didYouMean } from "@minigql/diagnostics";
import { AGGREGATES, FUNCTIONS } from "../../functions/table.js";

export function unknownFunction(name: string): Problem {
  return {
    code: "UnknownFunction",
    message: `there is no function \`${name}\``,
    hint: didYouMean(name, [...Object.keys(FUNCTIONS), ...Object.keys(AGGREGATES)]),
  };
}
