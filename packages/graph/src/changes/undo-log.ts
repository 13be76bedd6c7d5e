/** @internal How to take back each change since a savepoint. Savepoints nest, and outside them nothing is kept. */
export class UndoLog {
  private readonly steps: (() => void)[] = [];
  /** For each open savepoint, how many steps came before it. */
  private readonly marks: number[] = [];
  private isUndoing = false;

  begin(): void {
    this.marks.push(this.steps.length);
  }

  record(undo: () => void): void {
    if (this.marks.length > 0 && !this.isUndoing) this.steps.push(undo);
  }

  /** The changes become those of the savepoint around this one. */
  commit(): void {
    this.marks.pop();
    if (this.marks.length === 0) this.steps.length = 0;
  }

  rollback(): void {
    this.isUndoing = true;
    for (const undo of this.steps.splice(this.marks.pop() ?? 0).reverse()) undo();
    this.isUndoing = false;
  }
}
