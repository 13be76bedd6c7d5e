// The field terminator of `load csv` is one character that can separate cells.

import type { Span } from "@minigql/diagnostics";
import type { Checker } from "../../checker.js";

export function expectDelimiter(delimiter: string | undefined, span: Span, checker: Checker): void {
  if (delimiter === undefined || (delimiter.length === 1 && !'"\r\n'.includes(delimiter))) return;
  checker.error(span, {
    code: "InvalidArgumentValue",
    message: "the field terminator is one character, and no quote or line break",
    hint: "as in `fieldterminator ';'`",
  });
}
