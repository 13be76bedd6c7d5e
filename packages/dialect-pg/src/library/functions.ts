import { type Diagnostic, diagnose, Fault, QueryError } from "@minigql/diagnostics";
import type { Host } from "@minigql/dialect/internal";
import { Exporter, type ResultValue } from "@minigql/graph";
import { readFiles } from "../commands/populate.js";
import { type GraphCommand, perform } from "../commands/prepare.js";
import { complete } from "../complete.js";
import { PgView } from "../model/pg-view.js";
import { createReader } from "../syntax/reader.js";
import type { CommandOf } from "../syntax/tree.js";
import { assignments, count, NOWHERE, operator, value, word } from "./arguments.js";
import type { PgComparison, PgGraph, PgMatch, PgValue } from "./pg-graph.js";

/** Runs work when it is its turn on the database. */
export type Turn = <Result>(work: (host: Host) => Promise<Result>) => Promise<Result>;

const span = NOWHERE;

function unplaced(diagnostic: Diagnostic): Diagnostic {
  const { line, column: _column, length: _length, ...rest } = diagnostic;
  return line === NOWHERE.line ? rest : diagnostic;
}

function rethrowUnplaced(error: unknown): never {
  if (error instanceof Fault) throw new QueryError([diagnose("runtime", error)]);
  throw error instanceof QueryError ? new QueryError(error.diagnostics.map(unplaced)) : error;
}

export function createFunctions(takeTurn: Turn): PgGraph {
  const reader = createReader();
  const inTurn: Turn = (work) => takeTurn(work).catch(rethrowUnplaced);
  const update = (command: GraphCommand): Promise<void> =>
    inTurn(async (host) => {
      await perform(command, host);
    });
  const rowsOf = (command: GraphCommand): Promise<ResultValue[][]> =>
    inTurn(async (host) => (await perform(command, host)).table().rows);
  const firstWith = async (kind: "propV" | "propE", k: unknown, property: unknown): Promise<PgMatch[]> => {
    const rows = await rowsOf({ kind, count: count(k), property: word("a property", property), span });
    return rows.map(([label, found]) => ({ label: label as string | null, value: found }));
  };

  return {
    async populate(rho, lambda, sigma, prop) {
      const files = [rho, lambda, sigma, prop].map((path) => word("each of the four paths", path));
      return inTurn(async (host) => {
        const { graph, warnings } = await readFiles({ kind: "populate", files, span }, host);
        await host.replaceGraph(graph);
        return { warnings };
      });
    },
    addEdge: async (edge, from, to) =>
      update({ kind: "addEdge", edge: word("an id", edge), from: word("an id", from), to: word("an id", to), span }),
    defVprop: async (id, properties) =>
      update({ kind: "defVprop", id: word("an id", id), assignments: assignments(properties), span }),
    defEprop: async (id, properties) =>
      update({ kind: "defEprop", id: word("an id", id), assignments: assignments(properties), span }),
    defVlabel: async (id, label) =>
      update({ kind: "defVlabel", id: word("an id", id), label: word("a label", label), span }),
    defElabel: async (id, label) =>
      update({ kind: "defElabel", id: word("an id", id), label: word("a label", label), span }),
    showGraph: async () =>
      inTurn(async (host) => [...((await perform({ kind: "showGraph", span }, host)).text?.() ?? [])].join("")),
    sigma: async (id) =>
      new Map((await rowsOf({ kind: "sigma'", id: word("an id", id), span })) as [string, ResultValue][]),
    propV: (k, property) => firstWith("propV", k, property),
    propE: (k, property) => firstWith("propE", k, property),

    async kHops<Found extends ResultValue>(
      k: number | bigint,
      from: string | null,
      property: string,
      comparison: PgComparison<Found>,
      given: PgValue,
    ) {
      const command: CommandOf<"kHops"> = {
        kind: "kHops",
        count: count(k),
        from: from === null ? undefined : word("the start, unless it is null,", from),
        property: word("a property", property),
        operator: typeof comparison === "function" ? undefined : operator(comparison),
        value: value(given),
        span,
      };
      const { rows, typed } = await inTurn(async (host) => ({
        typed: new Exporter(host.graph, host.integers).value(PgView.of(host.graph).read("node", command)),
        rows: (await perform(command, host)).table().rows as [string, string | null, Found][],
      }));
      // The turn is over, so the function may use the database.
      const matches: (PgMatch<Found> & { id: string })[] = [];
      for (const [id, label, found] of rows)
        if (typeof comparison !== "function" || (await comparison(typed as Found, found)))
          matches.push({ id, label, value: found });
      return matches;
    },

    async reachable(from, to, label) {
      const ends = { from: word("an id", from), to: word("an id", to) };
      const [[answer]] = await rowsOf({ kind: "reachable", ...ends, label: word("a label", label), span });
      return answer === true;
    },
    async complete(line) {
      const { text } = word("the line", line);
      return inTurn(async ({ graph }) => complete(text, PgView.of(graph), reader));
    },
  };
}
