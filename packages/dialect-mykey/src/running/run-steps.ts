import { type Diagnostic, Fault, QueryError, type Span } from "@minigql/diagnostics";
import { type Bindings, fail, type LaterStage, LoweredQuery } from "@minigql/dialect/internal";
import type { CellMaker, Limits } from "@minigql/evaluator/internal";
import {
  type EdgeRef,
  formatValue,
  type Graph,
  type NodeRef,
  type Value,
  valuesOf,
  vectorOf,
} from "@minigql/graph/internal";
import { match } from "ts-pattern";
import type { Outcome, Step, Stored } from "../lowering/steps.js";
import type { Imported } from "./import.js";
import { keyOf, procedureFor, type Row, unbindRemoved } from "./stored-rows.js";

/** By returned variable, its set. */
export type Sets = ReadonlyMap<string, readonly (NodeRef | EdgeRef)[]>;

type Written = Extract<Outcome, { kind: "written" }>;

/** A step with more would take gigabytes. */
const MOST_CELLS = 20_000_000;

const WORDING: Readonly<Record<string, Pick<Diagnostic, "message" | "hint">>> = {
  DivisionByZero: { message: "Division by zero" },
  IntegerOverflow: { message: "Integer overflow", hint: `a result lies within ±${Number.MAX_SAFE_INTEGER}` },
};

function queryOf({ query }: Step): LoweredQuery {
  return new LoweredQuery(query, {
    clauseOrder: "free",
    repeatedEdges: "allowed",
    anonymousEdge: "tested",
    setOrder: "readAllThenWrite",
  });
}

function bindingsFor({ reads }: Step, stored: ReadonlyMap<Stored, Row[]>): Bindings {
  return { procedures: new Map(reads.map((table) => [table.name, procedureFor(table, stored.get(table) ?? [])])) };
}

function limitedCells(): CellMaker<Value> {
  let cells = 0;
  return (values) => {
    cells += values.data.length;
    if (cells <= MOST_CELLS) return valuesOf(values);
    throw new Fault("ValueTooLarge", `a table would have more than ${MOST_CELLS} cells`, "narrow its variables first");
  };
}

/** Notes the new properties as the elements go by, which spares a cell for each. */
function noting({ element, properties }: Written, { layout }: Imported): CellMaker<Value> {
  return (elements) => {
    const { kind, data } = elements.kind === "boxed" ? vectorOf(elements.data) : elements;
    if (kind === element) for (const id of data) layout.add(element, id, properties);
    return [];
  };
}

function reworded(error: unknown): never {
  if (!(error instanceof QueryError)) throw error;
  throw new QueryError(error.diagnostics.map((diagnostic) => ({ ...diagnostic, ...WORDING[diagnostic.code] })));
}

function requireOneValue(rows: readonly Row[], { properties, owners }: Written, span: Span): void {
  const firstRows = new Map<unknown, Row>();
  for (const row of rows) {
    const owner = keyOf(row.slice(1, 1 + owners));
    const first = firstRows.get(owner) ?? row;
    firstRows.set(owner, first);
    const at = row.findIndex((value, column) => column > owners && value !== first[column]);
    if (at < 0) continue;
    const message = `Conflicting values for ${properties[at - owners - 1]}`;
    const hint = `one element is given both ${formatValue(first[at])} and ${formatValue(row[at])}`;
    fail("runtime", { code: "ConflictingValues", message, hint }, span);
  }
}

/** If it fails, the graph may be half changed. */
export async function runSteps(steps: readonly Step[], imported: Imported, limits?: Limits): Promise<Sets> {
  const { graph, layout } = imported;
  const stored = new Map<Stored, Row[]>();
  const lastReaders = new Map(steps.flatMap((step) => step.reads.map((table) => [table, step])));
  const sets = new Map<string, (NodeRef | EdgeRef)[]>();
  for (const step of steps) {
    const options = { ...bindingsFor(step, stored), limits };
    const { outcome } = step;
    const cellsOf = outcome.kind === "written" && outcome.owners === 0 ? noting(outcome, imported) : limitedCells();
    const { rows } = await queryOf(step).run(graph, options, cellsOf).catch(reworded);
    for (const table of step.reads) if (lastReaders.get(table) === step) stored.delete(table);
    match(outcome)
      .with({ kind: "store" }, ({ table }) => stored.set(table, rows))
      .with({ kind: "written" }, (written) => {
        if (written.owners === 0) return;
        requireOneValue(rows, written, step.query.span);
        for (const row of rows) layout.add(written.element, (row[0] as NodeRef | EdgeRef).id, written.properties);
      })
      .with({ kind: "deleted" }, () => {
        for (const kept of stored.values()) unbindRemoved(kept, graph);
      })
      .with({ kind: "sets" }, ({ variables }) => {
        for (const [at, variable] of variables.entries()) sets.set(variable, rows[0][at] as (NodeRef | EdgeRef)[]);
      })
      .with({ kind: "nothing" }, () => undefined)
      .exhaustive();
  }
  return sets;
}

/** Each statement under a line that says what it is for. All are planned on the graph as it was imported. */
export function explainSteps(steps: readonly Step[], stage: LaterStage, graph: Graph): string {
  const texts = steps.map((step) => {
    const purpose = match(step.outcome)
      .with({ kind: "store" }, ({ table }) => `keeps ${table.name}`)
      .with({ kind: "written" }, { kind: "deleted" }, () => "changes the graph")
      .with({ kind: "sets" }, ({ variables }) => `returns ${variables.join(", ")}`)
      .with({ kind: "nothing" }, () => "looks for errors")
      .exhaustive();
    return `// line ${step.query.span.line} ${purpose}\n${queryOf(step).explain(stage, graph, bindingsFor(step, new Map()))}`;
  });
  return texts.join("\n") || "// no statement is needed";
}
