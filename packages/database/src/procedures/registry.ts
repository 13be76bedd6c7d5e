import type { Procedure } from "@minigql/evaluator";
import { CallContext } from "#call-context";
import type { Shared } from "../api/options.js";
import { isStrictlyTyped } from "../languages/dialects.js";
import { BUILT_IN_PROCEDURES } from "./built-in.js";
import { isPromised, type UserProcedure } from "./user-procedure.js";

/** The procedures of one database, and whether the code that is running belongs to one of them. */
export class ProcedureRegistry {
  /** Rises with each definition. */
  version = 0;
  private readonly defined = new Map<string, UserProcedure>();
  private readonly context = new CallContext<{ isAwaited: boolean }>();

  /** Work that a procedure leaves for after its answer does not count. */
  get isInProcedure(): boolean {
    return this.context.getStore()?.isAwaited === true;
  }

  define(procedure: UserProcedure): void {
    this.defined.set(procedure.name, procedure);
    this.version++;
  }

  forQuery({ dialect, integers = "number" }: Shared): ReadonlyMap<string, Procedure> {
    if (this.defined.size === 0) return BUILT_IN_PROCEDURES;
    const own = Array.from(this.defined, ([name, procedure]): [string, Procedure] => [
      name,
      procedure.forQuery(integers, isStrictlyTyped(dialect), (call) => this.follow(call)),
    ]);
    return new Map([...BUILT_IN_PROCEDURES, ...own]);
  }

  /** Following calls slows every promise of the process, so it lasts no longer than the query. */
  endQuery(): void {
    this.context.disable();
  }

  private follow(call: () => unknown): unknown {
    const state = { isAwaited: true };
    const end = (): void => {
      state.isAwaited = false;
    };
    let result: unknown;
    try {
      result = this.context.run(state, call);
      return isPromised(result) ? Promise.resolve(result).finally(end) : result;
    } finally {
      if (!isPromised(result)) end();
    }
  }
}
