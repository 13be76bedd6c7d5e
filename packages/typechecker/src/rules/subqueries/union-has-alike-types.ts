// In MiniGQL, a column has alike types in all parts of a union.

import type { Span } from "@minigql/diagnostics";
import type { Checker } from "../../checker.js";
import { areAlike } from "../../expressions/operator-types.js";
import { join } from "../../types/join.js";
import type { Type } from "../../types/type.js";
import { NEVER, printType } from "../../types/type.js";

export function expectAlikeColumn(name: string, types: readonly Type[], span: Span, checker: Checker): boolean {
  let earlier = NEVER;
  for (const type of checker.isStrict ? types : []) {
    if (!areAlike(earlier, type)) {
      checker.error(span, {
        code: "DifferentColumnsInUnion",
        message: `column \`${name}\` has type ${printType(earlier)} in one part of the union, and ${printType(type)} in another`,
        hint: "convert one of them, as with `toString`",
      });
      return false;
    }
    earlier = join(earlier, type);
  }
  return true;
}
