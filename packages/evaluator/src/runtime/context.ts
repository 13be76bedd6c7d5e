import type { Span } from "@minigql/diagnostics";
import type { Graph, Value } from "@minigql/graph";
import type { Plan, Profile } from "@minigql/planner/internal";
import type { ProcedureSignature } from "@minigql/typechecker";
import type { FunctionContext } from "../functions/implementation.js";
import { Clock, type Limits } from "./clock.js";
import type { Attempt } from "./suspension.js";

export type ProcedureRows = readonly (readonly Value[])[];

export interface Procedure extends ProcedureSignature {
  /**
   * Gives a row of outputs for each result. It fails by throwing a `Fault`. Long work is a generator, which yields
   * every so often so that the limits are checked.
   */
  call(
    args: readonly Value[],
    graph: Graph,
  ): ProcedureRows | Promise<ProcedureRows> | Generator<undefined, ProcedureRows, undefined>;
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
  readonly limits?: Limits;
  /** How many rows a result that is held whole may have. */
  readonly maxRows?: number;
  /** @internal It is filled with what each step did. */
  readonly profile?: Profile;
}

/** What the operators and kernels of one plan share. They are compiled once, so they read the rest when they run. */
export class Context implements FunctionContext {
  readonly clock: Clock = new Clock();
  options: EvaluateOptions = {};
  /** Whether all of the text fits the regular expression. */
  matches?: (text: string, pattern: string) => boolean;
  /** Nodes deleted without their edges, which must be gone too by the end of the statement. */
  readonly undetached: Map<number, Span> = new Map();
  /** What operators let go of after each run, so that a plan that waits for its next one holds little memory. */
  readonly atEnd: (() => void)[] = [];
  /** Only then can a row hold an element that does not exist. */
  hasDeleted = false;
  /** The evaluation that a slow kernel may suspend. */
  attempt?: Attempt;
  /** It changes with each run and each write, which outdate what has been worked out of the graph. */
  version = 0;

  constructor(
    readonly graph: Graph,
    readonly plan: Plan,
  ) {}

  get startedAt(): number {
    return this.clock.startedAt;
  }

  end(): void {
    for (const release of this.atEnd) release();
    this.options = {};
  }

  start(options: EvaluateOptions): void {
    this.options = options;
    this.clock.start(options.limits);
    if (this.hasDeleted) this.undetached.clear();
    this.hasDeleted = false;
    this.version++;
  }
}
