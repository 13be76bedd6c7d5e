// A required attribute is set before it is read.

import type { Name } from "@minigql/parser/internal";
import type { Checker } from "../../checker.js";
import type { Variable } from "../../typed/terms.js";

/** Reports a read that is sure to meet no value, or one that may. */
export function reportUnset(
  status: "unset" | "unsure",
  owner: Variable | undefined,
  name: Name,
  checker: Checker,
): void {
  const { reporter, environment } = checker.program;
  const attribute = `attribute \`${name.text}\`${owner && !owner.name.startsWith("#") ? ` of \`${owner.name}\`` : ""}`;
  const hint = "set it first, or declare it optional with `?`";
  if (status === "unset") {
    reporter.error(name.span, {
      code: "UnsetAttribute",
      message: `${attribute} is read, but nothing has set it`,
      hint,
    });
  } else {
    const problem = { code: "PossiblyUnsetAttribute", message: `${attribute} may not be set`, hint };
    reporter.report(problem, name.span, environment.strict ? "error" : "warning");
  }
}
