import type { Problem } from "@minigql/diagnostics";
import type { Expression, Name } from "@minigql/parser/internal";
import type { Checker } from "../checker.js";
import { Scope } from "../scope.js";
import type { Term, Variable } from "../typed/terms.js";
import type { Type } from "../types/type.js";

export type AggregateExpression = Extract<Expression, { kind: "call" | "countRows" }>;

/** An expression whose value a projection has worked out already. */
export interface Projected {
  readonly variable: Variable;
  readonly mentions: ReadonlySet<string>;
}

/** The place where an expression stands. */
export interface Site {
  readonly checker: Checker;
  readonly scope: Scope;
  /** By their printed text. */
  readonly projected?: ReadonlyMap<string, Projected>;
  /** Absent where no aggregate may stand. */
  readonly aggregate?: (call: AggregateExpression) => Term;
  /** Why a variable that was bound before a projection cannot be read here. */
  readonly whyDropped?: (name: string) => Problem | undefined;
}

/** The site inside a comprehension, a quantifier or a `reduce`, and its own variables. */
export function withLocals(site: Site, locals: readonly [Name, Type][]): { site: Site; variables: Variable[] } {
  const scope = new Scope(site.scope);
  const variables = locals.map(([{ text }, type]) => site.checker.variable(text, type));
  for (const variable of variables) scope.bind(variable.name, variable);
  for (const [at, [name]] of locals.entries()) site.checker.program.observer?.mention(name, variables[at], scope);
  const unshadowed = [...(site.projected ?? [])].filter(
    ([, { mentions }]) => !variables.some(({ name }) => mentions.has(name)),
  );
  const projected = site.projected && new Map(unshadowed);
  return { site: { checker: site.checker, scope, projected, whyDropped: site.whyDropped }, variables };
}
