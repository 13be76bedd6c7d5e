import { Fault } from "@minigql/diagnostics";
import { MemoryBudget } from "@minigql/memory";

/** How long a query keeps the event loop waiting. */
export const SLICE_MILLISECONDS = 10;
const MILLISECONDS_PER_LOOK = 2;
const LONGEST_TIMER = 2 ** 31 - 1;

/** The codes of faults that end a query whatever its values are. */
export const STOPS: readonly string[] = ["Timeout", "Cancelled", "MemoryLimitExceeded"];

/** What is used of an `AbortSignal`. */
export interface Cancellation {
  readonly aborted: boolean;
  addEventListener(type: "abort", listener: () => void): void;
  removeEventListener(type: "abort", listener: () => void): void;
}

/** What stops a run. */
export interface Limits {
  /** @internal When the time runs out, in milliseconds since 1970. By default it counts from the start of each run. */
  readonly at?: number;
  /** The milliseconds that are allowed. */
  readonly timeout?: number;
  readonly signal?: Cancellation;
  readonly memory?: MemoryBudget;
}

/** Watches the limits of a run, and shares the event loop. */
export class Clock {
  startedAt = 0;
  private nextPause = 0;
  private nextLook = 0;
  private limits: Limits = {};
  private memory?: MemoryBudget;

  start(limits: Limits = {}): void {
    this.startedAt = Date.now();
    this.nextPause = this.startedAt + SLICE_MILLISECONDS;
    this.nextLook = this.nextPause;
    const { at, timeout } = limits;
    this.limits = at === undefined && timeout !== undefined ? { ...limits, at: this.startedAt + timeout } : limits;
    this.memory = limits.memory;
  }

  /** Whether it is time to let other work run. Throws once a limit has been passed. */
  check(): boolean {
    const now = Date.now();
    if (now > (this.limits.at ?? now)) throw timedOut(this.limits);
    if (now >= this.nextLook) this.look();
    return now >= this.nextPause;
  }

  /** Throws if the run has been cancelled. */
  requireWanted(): void {
    if (this.limits.signal?.aborted) throw cancelled();
  }

  async pause(): Promise<void> {
    await new Promise((resume) => (globalThis.setImmediate ?? setTimeout)(resume));
    this.nextPause = Date.now() + SLICE_MILLISECONDS;
    this.requireWanted();
  }

  /** Runs work to its end. Wherever that yields, it may pause or be stopped. */
  async finish<Result>(work: Iterator<undefined, Result, undefined>): Promise<Result> {
    for (;;) {
      const step = work.next();
      if (this.check()) await this.pause();
      if (step.done) return step.value;
    }
  }

  /** Waits for work outside the engine, unless the time runs out or the run is cancelled. */
  async waitFor(work: Promise<void>): Promise<void> {
    const { limits } = this;
    const { at, signal } = limits;
    if (at === undefined && !signal) return work;
    let timer: ReturnType<typeof setTimeout> | undefined;
    let cancel = (): void => undefined;
    const stop = new Promise<void>((_, reject) => {
      cancel = () => reject(cancelled());
      if (signal?.aborted) cancel();
      signal?.addEventListener("abort", cancel);
      if (at !== undefined)
        timer = setTimeout(() => reject(timedOut(limits)), Math.min(at - Date.now(), LONGEST_TIMER));
    });
    return Promise.race([work, stop]).finally(() => {
      clearTimeout(timer);
      signal?.removeEventListener("abort", cancel);
    });
  }

  private look(): void {
    this.requireWanted();
    this.memory ??= new MemoryBudget();
    this.memory.check();
    this.nextLook = Date.now() + MILLISECONDS_PER_LOOK;
  }
}

function timedOut({ timeout }: Limits): Fault {
  return new Fault("Timeout", `the query timed out after ${timeout} ms`);
}

function cancelled(): Fault {
  return new Fault("Cancelled", "the query was cancelled");
}
