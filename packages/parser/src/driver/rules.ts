import type { Span } from "@minigql/diagnostics";

/** What the driver needs of a token. */
export interface Lexeme {
  readonly span: Span;
  /** The terminals that it matches, such as `order` and `%name`. Tokens of one class must share one set. */
  readonly terminals: ReadonlySet<string>;
}

/**
 * Builds a rule's value from those of its symbols; a terminal's value is its token.
 * It runs once, and only if the rule is part of the finished parse, so it may change its arguments or throw.
 */
export type Action = (values: never[], span: Span, source: string) => unknown;

/** Whether a rule may cover the tokens from `start` up to, but without, `end`. */
type Guard<T> = (tokens: readonly T[], start: number, end: number) => boolean;

export interface GuardedAction<T> {
  readonly guard: Guard<T>;
  readonly action: Action;
}

/** Without one, a rule has the value of its last symbol, or `undefined` if it has none. */
export type RuleAction<T> = Action | GuardedAction<T>;

export function onlyIf<T>(guard: Guard<T>, action: Action): GuardedAction<T> {
  return { guard, action };
}

export function second(values: unknown[]): unknown {
  return values[1];
}

/** The values of all the symbols. */
export function list(values: unknown[]): unknown[] {
  return values;
}

/** For `items -> items "," item`: adds the last value to the first. */
export function append(values: unknown[][]): unknown[] {
  values[0].push(values[values.length - 1]);
  return values[0];
}
