import { Fault } from "@minigql/diagnostics";
import { formatValue, type Value, valuesOf, vectorOf } from "@minigql/graph/internal";
import type { StepOf } from "@minigql/planner/internal";
import { wrongKind } from "../../batches/vectors.js";
import { compileTerm } from "../../kernels/kernel.js";
import type { Context } from "../../runtime/context.js";
import { awaited, type Stage, streaming } from "../../runtime/operator.js";

type Fields = readonly (string | null)[];

/** Turns the rows of one file into maps, by the names in its first row. */
function byHeader(location: string): (rows: readonly Fields[]) => Value[] {
  let names: string[] | undefined;
  let count = 0;
  const refuse = (cause: string): Fault => new Fault("InvalidCsv", `${formatValue(location)} ${cause}`);
  return (rows) =>
    rows.flatMap((fields): Value[] => {
      count++;
      if (names && fields.slice(names.length).some((field) => field !== null)) {
        throw refuse(`has ${fields.length} fields in row ${count}, but ${names.length} in its header`);
      }
      if (names) return [new Map(names.map((name, at) => [name, fields[at] ?? null]))];
      names = fields.map((field) => field ?? "");
      const repeated = names.find((name, at) => name !== "" && fields.indexOf(name) < at);
      if (repeated !== undefined) throw refuse(`has the column \`${repeated}\` twice`);
      return [];
    });
}

export function loadCsv(step: StepOf<"LoadCsv">, context: Context): Stage {
  const source = compileTerm(step.source, context);
  return streaming(function* (batch) {
    const load = context.options.loadCsv;
    if (!load)
      throw new Fault("FileAccessDenied", "this query may not read files", "allow a folder with the option `fileRoot`");
    for (const [row, location] of valuesOf(source(batch)).entries()) {
      if (typeof location !== "string") throw wrongKind("`load csv`", "a string", location);
      const asValues = step.headers ? byHeader(location) : (rows: readonly Fields[]): readonly Value[] => rows;
      const chunks = load(location, step.delimiter)[Symbol.asyncIterator]();
      try {
        for (let next = yield* awaited(chunks.next()); !next.done; next = yield* awaited(chunks.next())) {
          const values = asValues(next.value);
          yield batch.repeat(row, values.length).bind(step.row, vectorOf(values));
        }
      } finally {
        // The file closes in its own time. That it could not is nothing to a query that has stopped reading.
        chunks.return?.().catch(() => undefined);
      }
    }
  });
}
