// A variable is bound before it is used.

import { didYouMean } from "@minigql/diagnostics";
import type { Name } from "@minigql/parser/internal";
import type { Site } from "../../expressions/site.js";
import type { Term } from "../../typed/terms.js";
import { invalid } from "../../typed/terms.js";

const WHY_DROPPED = {
  projection: "an earlier `return` or `with` left it out, so list it there too",
  delete: "it has been deleted, so use it before the `delete`",
} as const;

/** Reports a name once, however often it is used. `ifNew` says what to do if it is meant as a new variable. */
export function reportUnbound({ text, span }: Name, { checker, scope }: Site, ifNew?: string): Term {
  if (checker.excusedNames.has(text)) return invalid(span);
  checker.excusedNames.add(text);
  const droppedBy = checker.droppedNames.get(text);
  const names = scope.visible().map((column) => column.name);
  const ifOld = droppedBy ? WHY_DROPPED[droppedBy] : didYouMean(text, names);
  return checker.error(span, {
    code: "UndefinedVariable",
    message: `variable \`${text}\` is not bound`,
    hint: ifOld && ifNew ? `${ifOld}${droppedBy ? "." : ""} Otherwise, ${ifNew}` : (ifOld ?? ifNew),
  });
}
