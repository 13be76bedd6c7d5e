// A function that is called exists.

import type { Problem } from "@minigql/diagnostics";
import { didYouMean } from "@minigql/diagnostics";
import { AGGREGATES, FUNCTIONS } from "../../functions/table.js";

export function unknownFunction(name: string): Problem {
  const folded = name.toLowerCase();
  // Among so many names, one is a few edits away from most words. A slip keeps the first letter, or the whole end.
  const plausible = [...Object.keys(FUNCTIONS), ...Object.keys(AGGREGATES)].filter(
    (known) => known[0] === folded[0] || known.toLowerCase().endsWith(folded),
  );
  return {
    code: "UnknownFunction",
    message: `there is no function \`${name}\``,
    hint: didYouMean(name, plausible),
  };
}
