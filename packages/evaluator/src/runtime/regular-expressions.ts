import { Fault } from "@minigql/diagnostics";
import { formatValue } from "@minigql/graph";
import type { Context } from "./context.js";

const MOST_REMEMBERED = 64;

/** RE2 matches in linear time. It is slow to load, so only a statement that has a `=~` asks for it. */
export async function loadMatcher(): Promise<NonNullable<Context["matches"]>> {
  const { RE2JS } = await import("re2js");
  const compiled = new Map<string, InstanceType<typeof RE2JS>>();
  const compile = (pattern: string): InstanceType<typeof RE2JS> => {
    try {
      return RE2JS.compile(pattern);
    } catch (error) {
      const message = `${formatValue(pattern)} is no regular expression: ${(error as Error).message.replace(/^error parsing regexp: /, "")}`;
      throw new Fault(
        "InvalidArgumentValue",
        message,
        "the syntax is RE2's, which has no backreferences and no lookaround",
      );
    }
  };
  return (text, pattern) => {
    const expression = compiled.get(pattern) ?? compile(pattern);
    if (compiled.size > MOST_REMEMBERED) compiled.clear();
    compiled.set(pattern, expression);
    return expression.matches(text);
  };
}
