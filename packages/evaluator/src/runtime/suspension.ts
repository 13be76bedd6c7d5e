// A kernel is a plain function, and cannot pause. So one that may take long keeps its work in a generator, and
// when its time is up throws `SUSPENDED` through the kernels around it. Its operator pauses, and evaluates the term
// again: the quick kernels repeat their work, and the slow ones go on where they were.
import { Fault } from "@minigql/diagnostics";
import type { Vector } from "@minigql/graph/internal";
import { FUNCTIONS, someTerm, type Term } from "@minigql/typechecker/internal";
import type { Batch } from "../batches/batch.js";
import { SLICE_MILLISECONDS } from "./clock.js";
import type { Context } from "./context.js";
import { type Flow, type Operator, type Signal, type Stage, TICK } from "./operator.js";

const SUSPENDED = Symbol("suspended");
/** After each repetition, new work gets at least so many times as long. */
const WORK_PER_REPETITION = 4;

interface Task {
  readonly work: Flow<Vector>;
  outcome?: { readonly vector: Vector } | { readonly error: unknown };
}

/** The evaluation of a term on one batch, with the slow kernels' tasks in the order in which they are called. */
export class Attempt {
  private readonly tasks: Task[] = [];
  private called = 0;
  private begunAt = 0;
  private suspendsAt?: number;

  begin(): void {
    [this.called, this.begunAt, this.suspendsAt] = [0, Date.now(), undefined];
  }

  nextTask(start: () => Flow<Vector>): Task {
    this.tasks[this.called] ??= { work: start() };
    return this.tasks[this.called++];
  }

  isOverdue(): boolean {
    const now = Date.now();
    this.suspendsAt ??= now + Math.max(SLICE_MILLISECONDS, WORK_PER_REPETITION * (now - this.begunAt));
    return now >= this.suspendsAt;
  }

  abandon(): void {
    for (const { work, outcome } of this.tasks) if (!outcome) work.return(undefined as never);
  }
}

function advance(task: Task, context: Context, attempt?: Attempt): void {
  try {
    for (let step = task.work.next(); !task.outcome; step = task.work.next()) {
      if (step.done) task.outcome = { vector: step.value };
      else if (step.value) throw cannotWait();
      else if (context.clock.check() && attempt?.isOverdue()) return;
    }
  } catch (error) {
    task.work.return(undefined as never);
    task.outcome = { error };
  }
}

function cannotWait(): Fault {
  const message = "a query inside an expression cannot wait for a file or an asynchronous procedure";
  return new Fault("InvalidClauseComposition", message, "use `call { … }`");
}

/** A kernel for work that yields ticks. Outside `patiently`, it runs to its end. */
export function slowKernel(context: Context, work: (batch: Batch) => Flow<Vector>): (batch: Batch) => Vector {
  return (batch) => {
    const { attempt } = context;
    const task = attempt?.nextTask(() => work(batch)) ?? { work: work(batch) };
    context.attempt = undefined;
    if (!task.outcome) advance(task, context, attempt);
    context.attempt = attempt;
    if (!task.outcome) throw SUSPENDED;
    if ("error" in task.outcome) throw task.outcome.error;
    return task.outcome.vector;
  };
}

/** Calls kernels, again and again if need be, with ticks between. `evaluate` must change nothing before they are done. */
export function* patiently<Result>(context: Context, evaluate: () => Result): Flow<Result> {
  const attempt = new Attempt();
  try {
    for (; ; yield TICK) {
      attempt.begin();
      context.attempt = attempt;
      try {
        return evaluate();
      } catch (error) {
        if (error !== SUSPENDED) throw error;
      } finally {
        context.attempt = undefined;
      }
    }
  } finally {
    attempt.abandon();
  }
}

function isSlow({ kind }: Term): boolean {
  return kind === "subquery" || kind === "comprehension" || kind === "quantifier" || kind === "reduce";
}

/** With `rand()`, a second evaluation may call other kernels. Inside a slow kernel, nothing is evaluated twice. */
function isRepeatable(term: Term): boolean {
  return isSlow(term) || (!(term.kind === "call" && FUNCTIONS[term.name].volatile) && term.args.every(isRepeatable));
}

/** Whether evaluating these terms may take long, and can be suspended. */
export function needPatience(terms: readonly Term[]): boolean {
  return terms.some((term) => someTerm(term, isSlow)) && terms.every(isRepeatable);
}

class PatientOperator implements Operator {
  constructor(
    private readonly inner: Operator,
    private readonly context: Context,
  ) {}

  *push(batch: Batch): Flow {
    yield* yield* patiently(this.context, () => this.inner.push(batch));
  }

  finish(): Iterable<Signal> {
    return this.inner.finish?.() ?? [];
  }
}

/** For an operator whose `push` evaluates these terms before it does anything else. */
export function patient(terms: readonly Term[], context: Context, stage: Stage): Stage {
  return needPatience(terms) ? (seed) => new PatientOperator(stage(seed), context) : stage;
}
