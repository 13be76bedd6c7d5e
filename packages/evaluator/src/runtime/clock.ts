import { Fault } from "@minigql/diagnostics";

/** How long a query keeps the event loop waiting. */
const SLICE_MILLISECONDS = 10;

export const TIMEOUT = "Timeout";

/** A time limit, which several statements can share. */
export interface Deadline {
  /** In milliseconds since 1970. */
  readonly at: number;
  /** The milliseconds that were allowed. */
  readonly timeout: number;
}

export class Clock {
  startedAt = 0;
  private nextPause = 0;
  private deadline?: Deadline;

  start(deadline?: Deadline): void {
    this.startedAt = Date.now();
    this.nextPause = this.startedAt + SLICE_MILLISECONDS;
    this.deadline = deadline;
  }

  /** Whether it is time to let other work run. Throws once the deadline has passed. */
  check(): boolean {
    const now = Date.now();
    if (this.deadline && now > this.deadline.at) throw timedOut(this.deadline);
    return now >= this.nextPause;
  }

  async pause(): Promise<void> {
    await new Promise((resume) => (globalThis.setImmediate ?? setTimeout)(resume));
    this.nextPause = Date.now() + SLICE_MILLISECONDS;
  }

  /** Runs work to its end. Wherever that yields, it may pause or time out. */
  async finish<Result>(work: Iterator<undefined, Result, undefined>): Promise<Result> {
    for (;;) {
      const step = work.next();
      if (this.check()) await this.pause();
      if (step.done) return step.value;
    }
  }

  /** Waits for work outside the engine, but not past the deadline. */
  async waitFor(work: Promise<void>): Promise<void> {
    const { deadline } = this;
    if (!deadline) return work;
    let timer: ReturnType<typeof setTimeout> | undefined;
    const expiry = new Promise<void>((_, reject) => {
      timer = setTimeout(() => reject(timedOut(deadline)), Math.min(deadline.at - Date.now(), LONGEST_TIMER));
    });
    return Promise.race([work, expiry]).finally(() => clearTimeout(timer));
  }
}

const LONGEST_TIMER = 2 ** 31 - 1;

function timedOut({ timeout }: Deadline): Fault {
  return new Fault(TIMEOUT, `the query timed out after ${timeout} ms`);
}
