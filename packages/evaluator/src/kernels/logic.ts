import { gather, isNullAt, NONE, type Value, type Vector, valueAt, vectorOf } from "@minigql/graph";
import type { TermOf } from "@minigql/typechecker";
import { type Batch, rowNumbers } from "../batches/batch.js";
import { mapValues, truthsOf } from "../batches/vectors.js";
import type { Context } from "../runtime/context.js";
import { signed } from "../values/arithmetic.js";
import { compareVectors } from "./comparisons.js";
import { compileArgs, type Kernel } from "./kernel.js";

export function unaryKernel(term: TermOf<"unary">, context: Context): Kernel {
  const { operator } = term;
  const [operand] = compileArgs(term, context);
  if (operator === "+" || operator === "-")
    return (batch) => mapValues(operand(batch), (value) => signed(operator, value));
  return (batch) => {
    const values = operand(batch);
    if (operator === "not")
      return { kind: "bool", data: truthsOf(values, "`not`").map((truth) => (truth === NONE ? NONE : 1 - truth)) };
    const data = new Int32Array(batch.size);
    for (let row = 0; row < data.length; row++) data[row] = isNullAt(values, row) === (operator === "is null") ? 1 : 0;
    return { kind: "bool", data };
  };
}

/** Each operand is worked out only for the rows that the earlier ones left open. */
export function logicalKernel(term: TermOf<"logical">, context: Context): Kernel {
  const { operator } = term;
  const operands = compileArgs(term, context);
  const decisive = { and: 0, or: 1, xor: undefined }[operator];
  return (batch) => {
    const data = new Int32Array(batch.size).fill(operator === "and" ? 1 : 0);
    let open = rowNumbers(batch.size);
    for (let next = 0; next < operands.length && open.length > 0; next++) {
      const truths = truthsOf(operands[next](batch.keep(open)), `\`${operator}\``);
      const stillOpen = new Int32Array(open.length);
      let count = 0;
      for (let at = 0; at < open.length; at++) {
        const row = open[at];
        if (truths[at] === decisive || truths[at] === NONE) data[row] = truths[at];
        else if (operator === "xor" && data[row] !== NONE) data[row] ^= truths[at];
        if (truths[at] !== decisive) stillOpen[count++] = row;
      }
      open = stillOpen.subarray(0, count);
    }
    return { kind: "bool", data };
  };
}

/** A value for each row, settled for some rows at a time. */
class Choices {
  private readonly values: Value[];
  open: Int32Array;

  constructor(private readonly batch: Batch) {
    this.values = new Array<Value>(batch.size).fill(null);
    this.open = rowNumbers(batch.size);
  }

  /** Its value in the rows that are still open. */
  ofOpen(kernel: Kernel): Vector {
    return this.open.length > 0 ? kernel(this.batch.keep(this.open)) : vectorOf([]);
  }

  /** Settles the open rows at the positions that `isChosen` picks. */
  settle(isChosen: (at: number) => boolean, valuesFor: (rows: Batch, positions: Int32Array) => Vector): void {
    const positions = rowNumbers(this.open.length).filter(isChosen);
    if (positions.length === 0) return;
    const rows = positions.map((at) => this.open[at]);
    const values = valuesFor(this.batch.keep(rows), positions);
    for (let at = 0; at < rows.length; at++) this.values[rows[at]] = valueAt(values, at);
    this.open = this.open.filter((_, at) => !isChosen(at));
  }

  result(): Vector {
    return vectorOf(this.values);
  }
}

export function caseKernel(term: TermOf<"case">, context: Context): Kernel {
  const args = compileArgs(term, context);
  return (batch) => {
    const subjects = term.hasSubject ? args[0](batch) : undefined;
    const choices = new Choices(batch);
    for (let at = subjects ? 1 : 0; at < args.length - 1; at += 2) {
      const tests = choices.ofOpen(args[at]);
      const truths = truthsOf(subjects ? compareVectors("=", gather(subjects, choices.open), tests) : tests, "`when`");
      choices.settle((position) => truths[position] === 1, args[at + 1]);
    }
    choices.settle(() => true, args[args.length - 1]);
    return choices.result();
  };
}

/** Like `case`, it works an argument out only where the earlier ones are null. */
export function coalesceKernel(args: readonly Kernel[]): Kernel {
  return (batch) => {
    const choices = new Choices(batch);
    for (const arg of args) {
      const values = choices.ofOpen(arg);
      choices.settle(
        (at) => !isNullAt(values, at),
        (_, positions) => gather(values, positions),
      );
    }
    return choices.result();
  };
}
