import { CallContext } from "#call-context";
import { Calls, type Transaction } from "../api/calls.js";
import { inputError } from "../api/input-error.js";
import type { Engine } from "../engine/engine.js";
import { refuseProcedure, Turns } from "./turns.js";

/** Runs the callbacks of `transaction` for one database, and knows whether the code that is running belongs to one. */
export class Callbacks {
  private readonly context = new CallContext<{ isOpen: boolean }>();

  /** Such a call would wait for the transaction that is waiting for it. */
  refuseFromInside(): void {
    if (this.context.getStore()?.isOpen)
      throw inputError(
        "InvalidTransaction",
        "the database cannot be used from inside its own `transaction`",
        "use the callback's argument, as in `db.transaction((tx) => tx.query(…))`",
      );
  }

  run<Result>(engine: Engine, callback: (tx: Transaction) => Result | Promise<Result>): Promise<Result> {
    const state = { isOpen: true };
    const turns = new Turns(engine, () => {
      refuseProcedure(engine);
      if (!state.isOpen)
        throw inputError("InvalidTransaction", "the transaction has ended", "`await` each call inside the callback");
    });
    return engine.transaction(async () => {
      try {
        return await this.context.run(state, () => callback(new Calls(turns)));
      } finally {
        state.isOpen = false;
        // Following calls slows every promise of the process.
        this.context.disable();
        await turns.finish();
      }
    });
  }
}
