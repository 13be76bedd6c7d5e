// The columns of a projection have different names.

import type { Name } from "@minigql/parser/internal";
import type { Checker } from "../../checker.js";
import { repeatedNames } from "../../repeated-names.js";

export function expectUniqueColumns(names: readonly Name[], checker: Checker): void {
  for (const { text, span } of repeatedNames(names)) {
    checker.error(span, {
      code: "ColumnNameConflict",
      message: `column \`${text}\` is returned twice`,
      hint: "drop one, or rename it with `as`",
    });
  }
}
