import { Fault, type Span } from "@minigql/diagnostics";
import { Batch } from "../batches/batch.js";
import type { Clock } from "./clock.js";
import { located } from "./errors.js";
import { type Flow, type Operator, type Signal, type Stage, TICK } from "./operator.js";

/** The output of an operator that is at work, and the position of the one that takes it. */
interface Frame {
  readonly signals: Iterator<Signal>;
  readonly next: number;
}

/** Drives rows through a pipeline's operators, depth first. The stack is its own, as a pipeline can be very long. */
export class Runner {
  constructor(
    private readonly stages: readonly Stage[],
    private readonly spans: readonly Span[],
    private readonly clock: Clock,
  ) {}

  *run(seed: Batch): Flow {
    const operators = this.stages.map((stage) => stage(seed));
    const stack: Frame[] = [{ signals: [seed].values(), next: 0 }];
    const start = (signals: Iterable<Signal>, position: number): number =>
      stack.push({ signals: signals[Symbol.iterator](), next: position + 1 });
    let finished = 0;
    let current = 0;
    try {
      while (stack.length > 0 || finished < operators.length) {
        if (this.clock.check()) yield TICK;
        if (stack.length === 0) {
          current = finished++;
          start(operators[current].finish?.() ?? [], current);
        }
        const { signals, next } = stack[stack.length - 1];
        current = Math.max(0, next - 1);
        const { done, value } = signals.next();
        const consumer: Operator | undefined = operators[next];
        if (done) stack.pop();
        if (done && next > finished && operators[current].isSatisfied?.()) {
          // All writes before it are done, or no row would have reached it.
          abandon(stack);
          finished = current;
        } else if (value instanceof Batch ? value.size > 0 && !consumer : value) yield value;
        else if (value instanceof Batch && value.size > 0) {
          current = next;
          start(consumer.push(value), next);
        }
      }
    } catch (error) {
      throw this.spans.length > 0 ? located(error, this.spans[current]) : error;
    } finally {
      abandon(stack);
    }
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
  for (const { signals } of stack.splice(0).reverse()) signals.return?.();
}

/** The batches of a flow, at a place that cannot wait. */
export function* withoutWaiting(flow: Iterable<Signal>): Generator<Batch> {
  for (const signal of flow) {
    if (signal instanceof Batch) yield signal;
    else if (signal) {
      const message = "a query inside an expression cannot wait for a file or an asynchronous procedure";
      throw new Fault("InvalidClauseComposition", message, "use `call { … }`");
    }
  }
}
