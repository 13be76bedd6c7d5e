import { setTimeout as sleep } from "node:timers/promises";
import { busy, isBusy } from "../faults.js";

const LONGEST_PAUSE = 3;

/** Called at each attempt to get a lock. It ends the wait by throwing. */
export type Interrupt = () => void;

/** SQLite's own way to wait for a lock would stop the event loop, and with it a holder in this process. */
export async function patiently<Result>(
  attempt: () => Result,
  timeout: number,
  interrupt?: Interrupt,
): Promise<Result> {
  const end = performance.now() + timeout;
  for (;;) {
    try {
      return attempt();
    } catch (error) {
      if (!isBusy(error)) throw error;
    }
    if (performance.now() >= end) throw busy(timeout);
    await sleep(1 + Math.random() * (LONGEST_PAUSE - 1));
    interrupt?.();
  }
}

const LONGEST_STREAK = 100;

/** A lock has no queue, so a writer that keeps taking it leaves a gap now and then, which any waiter will hit. */
export class Fairness {
  private streakStart = 0;
  private releasedAt = Number.NEGATIVE_INFINITY;

  async beforeLocking(): Promise<void> {
    const now = performance.now();
    if (now - this.releasedAt > LONGEST_PAUSE) this.streakStart = now;
    else if (now - this.streakStart > LONGEST_STREAK) {
      await sleep(LONGEST_PAUSE + 1);
      this.streakStart = performance.now();
    }
  }

  noteReleased(): void {
    this.releasedAt = performance.now();
  }
}
