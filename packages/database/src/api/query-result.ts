import type { Diagnostic } from "@minigql/diagnostics";
import type { ResultValue } from "@minigql/graph";

export interface QueryResult {
  readonly columns: string[];
  readonly rows: ResultValue[][];
  readonly warnings: Diagnostic[];
  /** All that a MYKEY, pg or rpq program has printed. The table holds the last of it. */
  readonly text?: string;
}
