// A key is not optional.

import type { Declaration } from "@minigql/parser";
import type { Reporter } from "../../reporter.js";

export function expectRequiredKey(
  { name, key, optional }: Declaration["attributes"][number],
  reporter: Reporter,
): void {
  if (!key || !optional) return;
  reporter.error(name.span, {
    code: "OptionalKey",
    message: `the key \`${name.text}\` cannot be optional`,
    hint: "drop the `?`",
  });
}
