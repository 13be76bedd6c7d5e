import { IntList, type Value, valuesOf, vectorOf } from "@minigql/graph/internal";
import type { Variable } from "@minigql/typechecker/internal";
import { BATCH_SIZE, type Batch } from "./batch.js";

/** Collects rows of a batch, each extended by boxed values. */
export class RowBuilder {
  private readonly rows = new IntList();
  private values: Value[][];

  constructor(
    private readonly input: Batch,
    private readonly variables: readonly Variable[],
  ) {
    this.values = variables.map(() => []);
  }

  get isFull(): boolean {
    return this.rows.length >= BATCH_SIZE;
  }

  add(row: number, values: readonly Value[]): void {
    this.rows.push(row);
    for (let at = 0; at < this.values.length; at++) this.values[at].push(values[at]);
  }

  /** Extends one row by each row of `found`, which binds the variables. */
  addAll(row: number, found: Batch): void {
    for (let count = 0; count < found.size; count++) this.rows.push(row);
    for (const [at, variable] of this.variables.entries()) {
      for (const value of valuesOf(found.column(variable))) this.values[at].push(value);
    }
  }

  flush(): Batch {
    const batch = this.input.select(this.rows.drain());
    for (const [at, variable] of this.variables.entries()) batch.bind(variable, vectorOf(this.values[at]));
    this.values = this.variables.map(() => []);
    return batch;
  }
}
