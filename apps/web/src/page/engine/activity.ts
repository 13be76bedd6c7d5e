import type { Engine } from "./engine.js";

/** How long work has to heed a cancellation. */
const GRACE_MILLISECONDS = 1500;

interface Listeners {
  /** Gets what is going on, or nothing once all is done. */
  onChange(doing: string | undefined): void;
  /** The work goes on though it was cancelled. `ended` settles when it does end. */
  onStuck(ended: Promise<unknown>): void;
}

/** The work that the user waits for, and may cancel. */
export class Activity {
  private readonly tasks = new Map<Promise<unknown>, string>();
  private cancellations = 0;

  constructor(
    private readonly engine: Engine,
    private readonly listeners: Listeners,
  ) {}

  async during<Result>(doing: string, task: Promise<Result>): Promise<Result> {
    this.tasks.set(task, doing);
    this.listeners.onChange(doing);
    try {
      return await task;
    } finally {
      this.tasks.delete(task);
      this.listeners.onChange([...this.tasks.values()].at(-1));
    }
  }

  /** Waits for the work in hand to end. Tells whether that came about without a cancellation. */
  async finish(): Promise<boolean> {
    const before = this.cancellations;
    while (this.tasks.size > 0) await Promise.allSettled(this.tasks.keys());
    return this.cancellations === before;
  }

  cancel(): void {
    if (this.tasks.size === 0) return;
    this.cancellations++;
    const tasks = [...this.tasks.keys()];
    // A worker that is stuck never answers, and its restart then fails this request too.
    this.engine.ask("cancel").catch(() => undefined);
    setTimeout(() => {
      if (tasks.some((task) => this.tasks.has(task))) this.listeners.onStuck(Promise.allSettled(tasks));
    }, GRACE_MILLISECONDS);
  }
}
