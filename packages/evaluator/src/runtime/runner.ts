import type { Step } from "@minigql/planner/internal";
import { Batch } from "../batches/batch.js";
import type { Context } from "./context.js";
import { located } from "./errors.js";
import { type Flow, NO_SIGNALS, type Operator, type Signal, type Stage, TICK } from "./operator.js";
import { profiled } from "./profiling.js";

/** The output of an operator that is at work, and the position of the one that takes it. */
interface Frame {
  readonly signals: Iterator<Signal>;
  readonly next: number;
}

/** The clock is looked at after each tick and each large batch, and otherwise after so many small ones. */
const MOVES_PER_CHECK = 32;
const SMALL_BATCH = 16;

/** Drives rows through a pipeline's operators, depth first. The stack is its own, as a pipeline can be very long. */
export class Runner {
  private readonly stages: readonly Stage[];
  private credit = MOVES_PER_CHECK;

  constructor(
    private readonly steps: readonly Step[],
    compile: (step: Step) => Stage,
    private readonly context: Context,
  ) {
    this.stages = steps.map(compile);
  }

  *run(seed: Batch): Flow {
    const stack: Frame[] = [];
    let finished = 0;
    let current = 0;
    try {
      const operators = this.operatorsFor(seed);
      for (let signal: Signal = seed, next = 0; ; ) {
        if (signal instanceof Batch && signal.size > 0 && next < operators.length) {
          current = next;
          const signals = operators[next].push(signal);
          if (signals !== NO_SIGNALS) stack.push({ signals: signals[Symbol.iterator](), next: next + 1 });
        } else if (signal instanceof Batch ? signal.size > 0 : signal) yield signal;
        if (this.isDue(signal)) yield TICK;
        for (let result: IteratorResult<Signal> | undefined; !result || result.done; ) {
          for (; stack.length === 0; finished++) {
            if (finished === operators.length) return;
            current = finished;
            const signals = operators[finished].finish?.();
            if (signals) stack.push({ signals: signals[Symbol.iterator](), next: finished + 1 });
          }
          const frame = stack[stack.length - 1];
          next = frame.next;
          current = next - 1;
          result = frame.signals.next();
          signal = result.value;
          if (result.done) stack.pop();
          if (result.done && next > finished && operators[current].isSatisfied?.()) {
            // All writes before it are done, or no row would have reached it.
            abandon(stack);
            finished = current;
          }
        }
      }
    } catch (error) {
      throw this.steps.length > 0 ? located(error, this.steps[current].span) : error;
    } finally {
      abandon(stack);
    }
  }

  private operatorsFor(seed: Batch): Operator[] {
    const { profile } = this.context.options;
    return this.stages.map((stage, at) => (profile ? profiled(stage(seed), this.steps[at], profile) : stage(seed)));
  }

  private isDue(signal: Signal): boolean {
    if (signal instanceof Batch && signal.size > 0 && signal.size <= SMALL_BATCH && --this.credit > 0) return false;
    this.credit = MOVES_PER_CHECK;
    return this.context.clock.check();
  }

  /** Runs to the end, handing each batch to `take` and passing all else on. */
  *drain(seed: Batch, take?: (batch: Batch) => void): Flow {
    for (const signal of this.run(seed)) {
      if (signal instanceof Batch) take?.(signal);
      else yield signal;
    }
  }
}

function abandon(stack: Frame[]): void {
  while (stack.length > 0) stack.pop()?.signals.return?.();
}
