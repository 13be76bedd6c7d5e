// In MiniGQL, a key that is read is one that the map has.

import type { Problem } from "@minigql/diagnostics";
import { didYouMean } from "@minigql/diagnostics";
import { listing } from "../../wording.js";

export function unknownKey(key: string, keys: readonly string[]): Problem {
  return {
    code: "UnknownAttribute",
    message: `the map has no key \`${key}\``,
    hint: didYouMean(key, keys) ?? listing("there are", keys),
  };
}
