// A pattern to create uses a bound node only as the bare end of an edge.

import type { NodeAct } from "@minigql/normalizer/internal";
import type { Checker } from "../../checker.js";
import { alreadyBound } from "../variables/variable-is-new.js";

export function expectBareEnd({ variable, labels, attributes, alone }: NodeAct, checker: Checker): void {
  const { text, span } = variable;
  if (labels || attributes) checker.error(span, alreadyBound(text, "use `set` to change a node that exists"));
  else if (alone && checker.program.rules.createBoundNode === "error") checker.error(span, alreadyBound(text));
}
