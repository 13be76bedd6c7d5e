import type { Expression } from "@minigql/parser";

export type QueryExpression = Extract<Expression, { kind: "pattern" | "patternComprehension" | "subquery" }>;

/** Visits every object of a syntax tree but the spans. `visit` says whether to look inside. */
export function walk(syntax: object, visit: (part: object) => boolean): void {
  if (!visit(syntax)) return;
  for (const field in syntax) {
    const part: unknown = syntax[field as keyof object];
    if (typeof part === "object" && part !== null && field !== "span") walk(part, visit);
  }
}

export function holdsQuery(part: object): part is QueryExpression {
  if (!("kind" in part)) return false;
  return (
    part.kind === "pattern" || part.kind === "patternComprehension" || (part.kind === "subquery" && "mode" in part)
  );
}

/** The names of the variables that occur in an expression, bound there or not. */
export function variablesIn(expression: Expression): Set<string> {
  const names = new Set<string>();
  walk(expression, (part) => {
    const { kind, name, variable } = part as { kind?: string; name?: string | Named; variable?: Named };
    if (kind === "variable" && name !== undefined) names.add(typeof name === "string" ? name : name.text);
    if (variable) names.add(variable.text);
    return true;
  });
  return names;
}

interface Named {
  readonly text: string;
}

/** Whether an expression calls a function that `accepts` takes, outside any query nested in it. `count(*)` counts. */
export function callsAny(expression: Expression, accepts: (name: string) => boolean): boolean {
  let found = false;
  walk(expression, (part) => {
    const inner = part as Expression;
    found ||= inner.kind === "countRows" ? accepts("count") : inner.kind === "call" && accepts(inner.name.text);
    return !found && !holdsQuery(part);
  });
  return found;
}
