import type { Batch } from "../batches/batch.js";

/** Yielded during long work that makes no rows, so that the clock is looked at. */
export const TICK = undefined;

/** Rows, a promise to wait for, or a tick. */
export type Signal = Batch | Promise<void> | typeof TICK;
export type Flow<Result = void> = Generator<Signal, Result, undefined>;

export interface Operator {
  push(batch: Batch): Iterable<Signal>;
  /** Called once, after the last batch. */
  finish?(): Iterable<Signal>;
  /** Whether more rows would change nothing. */
  isSatisfied?(): boolean;
}

/** Makes an operator for one run of its pipeline, which starts from the rows of `seed`. */
export type Stage = (seed: Batch) => Operator;

/** An operator that keeps nothing from batch to batch. */
export function streaming(push: Operator["push"]): Stage {
  const operator = { push };
  return () => operator;
}

type Work = (batches: readonly Batch[]) => Flow<readonly Batch[]>;

export const NO_SIGNALS: readonly Signal[] = [];

// Operators with a generator are classes: a generator function that is made anew for each run is slow to call.
class Blocking implements Operator {
  private readonly batches: Batch[] = [];

  constructor(private readonly work: Work) {}

  push(batch: Batch): readonly Signal[] {
    // The first holds on to no more than one batch of each earlier step.
    this.batches.push(this.batches.length === 0 ? batch : batch.detached());
    return NO_SIGNALS;
  }

  *finish(): Flow {
    const outputs = yield* this.work(this.batches);
    for (let at = 0; at < outputs.length; at++) yield outputs[at];
  }
}

/** An operator that writes. It waits for all its rows, and has done all its work before it hands one on. */
export function blocking(work: Work): Stage {
  return () => new Blocking(work);
}

/** The value of a promise, once the driver has waited for it. */
export function* awaited<Result>(work: Result | Promise<Result>): Flow<Result> {
  if (!(work instanceof Promise)) return work;
  let outcome: PromiseSettledResult<Result> | undefined;
  yield Promise.allSettled([work]).then(([settled]) => {
    outcome = settled;
  });
  if (outcome?.status === "fulfilled") return outcome.value;
  throw outcome?.reason;
}
