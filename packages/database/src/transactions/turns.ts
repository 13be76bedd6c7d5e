import { inputError } from "../api/input-error.js";
import type { RowPipe } from "../api/row-stream.js";
import type { Engine } from "../engine/engine.js";

/** The next turn needs neither the result of this one nor its error, which its own caller gets. */
function forget(): void {}

/** Lends an engine to one call after another. */
export class Turns {
  private last: Promise<unknown> = Promise.resolve();
  private lastStream?: RowPipe;

  /** `admit` throws if no call may be made now. */
  constructor(
    private readonly engine: Engine,
    readonly admit: () => void,
  ) {}

  /** The work sees every earlier commit, of other connections too. `stream` is where its rows go, if anywhere. */
  take<Result>(work: (engine: Engine) => Result | Promise<Result>, stream?: RowPipe): Promise<Result> {
    const { engine } = this;
    this.admit();
    this.lastStream?.hurry();
    this.lastStream = stream;
    const turn = this.last.then(() => engine.refresh()).then(() => work(engine));
    this.last = turn.then(forget, forget);
    return turn;
  }

  /** Waits for the calls that have been made. */
  async finish(): Promise<void> {
    this.lastStream?.hurry();
    await this.last;
  }
}

/** Such a call would wait for itself. */
export function refuseProcedure({ procedures }: Engine): void {
  if (procedures.isInProcedure)
    throw inputError("InvalidArgument", "a procedure cannot use the database that is waiting for it");
}
