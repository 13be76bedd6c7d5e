// A bound variable stands in a pattern only where its type fits.

import type { Name } from "@minigql/parser/internal";
import type { Checker } from "../../checker.js";
import type { Variable } from "../../typed/terms.js";
import { mayBe, printType } from "../../types/type.js";

const WANTED = { node: "a node", edge: "an edge", list: "a list of edges" } as const;

export function expectFitsPattern(
  { type }: Variable,
  kind: "node" | "edge" | "list",
  name: Name,
  checker: Checker,
): boolean {
  if (mayBe(type, kind)) return true;
  checker.error(name.span, {
    code: "VariableTypeConflict",
    message: `variable \`${name.text}\` has type ${printType(type)}, but the pattern needs ${WANTED[kind]}`,
    hint: "choose another name for one of the two",
  });
  return false;
}
