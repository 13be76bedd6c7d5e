/** How to take back each change since the transaction began. Outside one, nothing is kept. */
export class UndoLog {
  private steps?: (() => void)[];

  begin(): void {
    if (this.steps) throw new Error("a transaction is already open");
    this.steps = [];
  }

  record(undo: () => void): void {
    this.steps?.push(undo);
  }

  commit(): void {
    this.steps = undefined;
  }

  rollback(): void {
    const steps = this.steps ?? [];
    this.steps = undefined;
    for (const undo of steps.reverse()) undo();
  }
}
