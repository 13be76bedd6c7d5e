// The parts of a union return columns of the same names.

import type { Span } from "@minigql/diagnostics";
import type { Checker } from "../../checker.js";

function spell(names: readonly string[]): string {
  const quoted = names.map((name) => `\`${name}\``);
  return quoted.sort().join(", ") || "nothing";
}

export function expectSameColumns([first, ...others]: readonly string[][], span: Span, checker: Checker): boolean {
  const wanted = new Set(first);
  const odd = others.find((names) => new Set(names).size !== wanted.size || names.some((name) => !wanted.has(name)));
  if (!odd) return true;
  checker.error(span, {
    code: "DifferentColumnsInUnion",
    message: `the parts of a union return different columns: ${spell(first)}, and ${spell(odd)}`,
    hint: "rename columns with `as`",
  });
  return false;
}
