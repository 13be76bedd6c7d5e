import type { Diagnostic } from "@minigql/diagnostics";
import type { ResultValue } from "@minigql/graph";
import type { RunLimits } from "../api/options.js";
import type { QueryResult } from "../api/query-result.js";

/** What `minigql types` declares for a query. */
export interface QueryTypes {
  readonly params: object;
  /** A row, by the names of its columns. */
  readonly record: object;
}

export interface UnknownQuery extends QueryTypes {
  readonly params: Readonly<Record<string, unknown>>;
  readonly record: Record<string, ResultValue>;
}

export interface TypedName {
  readonly name: string;
  /** Such as `int?`, `[string]` or `node City`. */
  readonly type: string;
}

/** A program that has been checked. Its types and warnings are those of the moment at which it was prepared. */
export interface PreparedQuery<Query extends QueryTypes = UnknownQuery> {
  readonly columns: TypedName[];
  readonly parameters: TypedName[];
  readonly warnings: Diagnostic[];
  /** Checks the program again only if the schema or the procedures have changed. `params` is optional if all in it are. */
  run(
    ...args: Record<never, never> extends Query["params"]
      ? [params?: Query["params"], limits?: RunLimits]
      : [params: Query["params"], limits?: RunLimits]
  ): Promise<QueryResult & { readonly records: Query["record"][] }>;
}

/** The records are built when they are first read. */
export function withRecords(result: QueryResult): QueryResult & { readonly records: UnknownQuery["record"][] } {
  const { columns, rows } = result;
  let records: UnknownQuery["record"][] | undefined;
  return {
    ...result,
    get records() {
      records ??= rows.map((row) => Object.fromEntries(columns.map((name, at) => [name, row[at]])));
      return records;
    },
  };
}
