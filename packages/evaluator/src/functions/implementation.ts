import type { Graph, Value } from "@minigql/graph";

export interface FunctionContext {
  readonly graph: Graph;
  /** When the statement began, in milliseconds since 1970. */
  readonly startedAt: number;
}

/**
 * A function's code. The arguments fit its signature, and none is null unless the signature says `takesNull`.
 * It fails by throwing a `Fault`.
 */
export type Implementation = (args: readonly Value[], context: FunctionContext) => Value;
