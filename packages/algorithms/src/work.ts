/** A computation that yields every so often, so that its caller can look at the clock, pause it or drop it. */
export type Work<Result> = Generator<undefined, Result, undefined>;

const STEPS_PER_YIELD = 1 << 14;

/** Tells a loop when to yield. */
export class Pace {
  private steps = 0;

  isDueAfter(steps: number): boolean {
    this.steps += steps;
    if (this.steps < STEPS_PER_YIELD) return false;
    this.steps = 0;
    return true;
  }
}

/** Runs the work to its end without a pause. */
export function finish<Result>(work: Work<Result>): Result {
  let step = work.next();
  while (!step.done) step = work.next();
  return step.value;
}
