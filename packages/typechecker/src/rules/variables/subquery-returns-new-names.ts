// A subquery returns no other value under the name of an outer variable.

import type { Problem } from "@minigql/diagnostics";
import { alreadyBound } from "./variable-is-new.js";

export function returnedOverOuter(name: string): Problem {
  return alreadyBound(name, "the subquery must return it under another name");
}
