import type { Diagnostic, Span } from "@minigql/diagnostics";
import type { Value } from "@minigql/graph";
import type { TypedStatement } from "@minigql/typechecker";
import type { Catalog } from "../layout/catalog.js";
import { asText } from "../layout/values.js";
import { Compilation } from "./compilation.js";
import { compileBlock } from "./instructions/block.js";
import { at, unsupported } from "./refusal.js";
import { describe, type Lanes, type Shape, shapeOf, typeName } from "./sql/lanes.js";
import { Select } from "./sql/select.js";

/** The places in a row of the SQL's result where one value may be, by its type. */
export type Cell = readonly { readonly position: number; readonly shape: Shape }[];

/** A statement as SQL, and what it takes to read the answer. */
export interface Query {
  readonly sql: string;
  /** Those of `$1`, `$2` and so on, as text. */
  readonly values: readonly string[];
  readonly columns: readonly { readonly name: string; readonly cell: Cell }[];
  /** The errors that the SQL raises on purpose, by their numbers. */
  readonly failures: readonly Diagnostic[];
  /** Where an error of the server is reported. */
  readonly span: Span;
  readonly overflowAt?: Span;
}

/** Makes a value columns of the result. */
function cellOf(lanes: Lanes, select: Select): Cell {
  return lanes.map((lane) => {
    if (lane.kind === "distance") throw unsupported(describe(lane), "return `length(…)` of it");
    return { position: select.positionOf(asText(lane.sql, typeName(lane))), shape: shapeOf(lane) };
  });
}

function requireStoredDeclarations({ declarations }: TypedStatement, catalog: Catalog): void {
  const stored = [...catalog.declarations.nodeTypes, ...catalog.declarations.relationTypes].map((type) =>
    JSON.stringify(type),
  );
  const added = [...declarations.nodeTypes, ...declarations.relationTypes].find(
    (type) => !stored.includes(JSON.stringify(type)),
  );
  if (added)
    throw unsupported(`a new declaration of \`${added.label}\``, "declare the types when the graph is imported");
}

/** Throws a `QueryError`, with its place, for whatever SQL could not answer as the embedded engine does. */
export function compile(
  statement: TypedStatement,
  catalog: Catalog,
  parameters: ReadonlyMap<string, Value> = new Map(),
): Query {
  const { span, transaction } = statement;
  return at(span, () => {
    if (transaction)
      throw unsupported(`\`${transaction}\``, "a program there only reads, and sees one state of the graph");
    requireStoredDeclarations(statement, catalog);
    const compilation = new Compilation(catalog, parameters);
    const select = compileBlock(statement.instructions, new Select(compilation));
    const place = statement.instructions.at(-1)?.span ?? span;
    const columns = (statement.columns ?? []).map(({ name, variable }) => ({
      name,
      cell: at(place, () => cellOf(select.lookup(variable), select)),
    }));
    const { failures, overflowAt } = compilation;
    const rows = select.print(true);
    const sql = statement.columns ? rows : `SELECT FROM (SELECT count(*) FROM (${rows}) rows) total OFFSET 1`;
    return { ...compilation.finish(sql), columns, failures, span, overflowAt };
  });
}
