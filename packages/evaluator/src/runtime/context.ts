import type { Span } from "@minigql/diagnostics";
import type { Graph, Value } from "@minigql/graph";
import type { Plan } from "@minigql/planner";
import type { ProcedureSignature } from "@minigql/typechecker";
import type { FunctionContext } from "../functions/implementation.js";
import type { Clock, Deadline } from "./clock.js";

export type Rows = readonly (readonly Value[])[];

export interface Procedure extends ProcedureSignature {
  /**
   * Gives a row of outputs for each result. It fails by throwing a `Fault`. Long work of the engine's own is a
   * generator, which yields every so often so that the clock is looked at.
   */
  call(args: readonly Value[], graph: Graph): Rows | Promise<Rows> | Generator<undefined, Rows, undefined>;
}

/** Opens a file for `load csv`, and gives its rows several at a time. */
export type CsvLoader = (
  location: string,
  delimiter?: string,
) => AsyncIterable<readonly (readonly (string | null)[])[]>;

export interface EvaluateOptions {
  readonly parameters?: ReadonlyMap<string, Value>;
  readonly procedures?: ReadonlyMap<string, Procedure>;
  /** Without one, a query can read no file. */
  readonly loadCsv?: CsvLoader;
  readonly deadline?: Deadline;
}

/** What the operators and kernels of one statement share. */
export interface Context extends FunctionContext {
  readonly plan: Plan;
  readonly options: EvaluateOptions;
  readonly clock: Clock;
  /** Whether all of the text fits the regular expression. */
  readonly matches: (text: string, pattern: string) => boolean;
  /** Nodes deleted without their edges, which must be gone too by the end of the statement. */
  readonly undetached: Map<number, Span>;
}
