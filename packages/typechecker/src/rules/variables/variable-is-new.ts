// A clause that introduces a variable gives it a name that is free.

import type { Problem } from "@minigql/diagnostics";
import type { Name } from "@minigql/parser/internal";
import type { Site } from "../../expressions/site.js";

export function alreadyBound(name: string, hint = "choose another name"): Problem {
  return { code: "VariableAlreadyBound", message: `variable \`${name}\` is already bound`, hint };
}

export function expectNewVariable({ text, span }: Name, { checker, scope }: Site): boolean {
  if (!scope.find(text)) return true;
  checker.error(span, alreadyBound(text));
  return false;
}
