import { gather, isNullAt, shortLivedInts, type Vector } from "@minigql/graph/internal";
import type { TermOf } from "@minigql/typechecker/internal";
import { type Batch, pick, rowNumbers } from "../../batches/batch.js";
import { joinVectors, rowsWith, truthsOf } from "../../batches/vectors.js";
import type { Context } from "../../runtime/context.js";
import { compileArgs, type Kernel } from "../kernel.js";
import { compareVectors } from "../vectors/comparisons.js";

/** A value for each row, settled for some rows at a time. */
class Choices {
  open: Int32Array;
  private readonly parts: Vector[] = [];
  /** By row, its place among the parts laid end to end. */
  private readonly places: Int32Array;
  private settled = 0;

  constructor(private readonly batch: Batch) {
    this.open = rowNumbers(batch.size);
    this.places = shortLivedInts(batch.size).fill(-1);
  }

  ofOpen(kernel: Kernel): Vector {
    return kernel(this.batch.keep(this.open));
  }

  /** Settles the open rows that have a 1 at their position. `valuesFor` gets those rows and their positions. */
  settle(chosen: Int32Array, valuesFor: (rows: Batch, positions: Int32Array) => Vector): void {
    const positions = rowsWith(rowNumbers(chosen.length), chosen, 1);
    if (positions.length === 0) return;
    const rows = pick(this.open, positions);
    this.parts.push(valuesFor(this.batch.keep(rows), positions));
    for (let at = 0; at < rows.length; at++) this.places[rows[at]] = this.settled++;
    this.open = rowsWith(this.open, pick(this.places, this.open), -1);
  }

  /** A row that is still open is null. */
  result(): Vector {
    return gather(this.parts.length > 0 ? joinVectors(this.parts) : { kind: "boxed", data: [] }, this.places);
  }
}

export function caseKernel(term: TermOf<"case">, context: Context): Kernel {
  const args = compileArgs(term, context);
  const otherwise = term.args[args.length - 1];
  const isNullOtherwise = otherwise.kind === "constant" && otherwise.value === null;
  return (batch) => {
    const subjects = term.hasSubject ? args[0](batch) : undefined;
    const choices = new Choices(batch);
    for (let at = subjects ? 1 : 0; at < args.length - 1 && choices.open.length > 0; at += 2) {
      const tests = choices.ofOpen(args[at]);
      choices.settle(
        truthsOf(subjects ? compareVectors("=", gather(subjects, choices.open), tests) : tests, "`when`"),
        args[at + 1],
      );
    }
    if (!isNullOtherwise) choices.settle(shortLivedInts(choices.open.length).fill(1), args[args.length - 1]);
    return choices.result();
  };
}

/** Like `case`, it works an argument out only where the earlier ones are null. */
export function coalesceKernel(args: readonly Kernel[]): Kernel {
  return (batch) => {
    const choices = new Choices(batch);
    for (let next = 0; next < args.length && choices.open.length > 0; next++) {
      const values = choices.ofOpen(args[next]);
      const present = shortLivedInts(choices.open.length);
      for (let at = 0; at < present.length; at++) present[at] = +!isNullAt(values, at);
      choices.settle(present, (_, positions) => gather(values, positions));
    }
    return choices.result();
  };
}
