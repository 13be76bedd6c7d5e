// The arguments of an aggregate call no function such as `rand`.

import type { Problem } from "@minigql/diagnostics";

export function volatileAggregate(name: string): Problem {
  return {
    code: "NonConstantExpression",
    message: `\`${name}\` cannot aggregate a value that changes with each call`,
    hint: "work it out in a `with` first",
  };
}
