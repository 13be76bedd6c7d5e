import type { Element } from "../syntax/tree.js";
import { type Operation, variablesUsedBy } from "./operations.js";

/** The column that each variable stands for as the program goes on, and for how long it is needed. */
export class Columns {
  /** The place of the operation that is being lowered. */
  position = 0;
  private readonly lastUses = new Map<string, number>();
  /** Only for a variable that has been detached. Any other names its column. */
  private readonly renamed = new Map<string, string>();
  private serial = 0;

  constructor(
    operations: readonly Operation[],
    private readonly variables: ReadonlyMap<string, Element>,
  ) {
    for (const [at, operation] of operations.entries())
      for (const variable of variablesUsedBy(operation)) this.lastUses.set(variable, at);
  }

  of(variable: string): string {
    return this.renamed.get(variable) ?? variable;
  }

  /** A name that no program can have. */
  fresh(stem: string): string {
    return `${stem}#${++this.serial}`;
  }

  /** Gives the variable a new column, so that its old table need not change. */
  detach(variable: string): string {
    const column = this.fresh(variable);
    this.renamed.set(variable, column);
    return column;
  }

  elementOf(column: string): Element | undefined {
    return this.variables.get(variableOf(column));
  }

  /** Whether this operation or a later one reads it. */
  isNeeded(column: string): boolean {
    return this.lastUseOf(column) >= this.position;
  }

  isNeededLater(column: string): boolean {
    return this.lastUseOf(column) > this.position;
  }

  private lastUseOf(column: string): number {
    const variable = variableOf(column);
    return this.of(variable) === column ? (this.lastUses.get(variable) ?? -1) : -1;
  }
}

function variableOf(column: string): string {
  return column.split("#")[0];
}
