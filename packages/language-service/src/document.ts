import type { Schema } from "@minigql/graph";
import type { ProcedureSignature } from "@minigql/typechecker";

export type Dialect = "minigql" | "cypher" | "mykey" | "pg" | "opra" | "rpq";

export interface Document {
  readonly text: string;
  readonly dialect: Dialect;
  /** The types of the graph that the text is about. Its own declarations add to them. */
  readonly schema?: Schema;
  /** What `call` can name. */
  readonly procedures?: ReadonlyMap<string, ProcedureSignature>;
}

/** Offsets count UTF-16 code units, and `end` is the first one after the range. */
export interface Range {
  readonly start: number;
  readonly end: number;
}

export interface Edit extends Range {
  readonly text: string;
}

export type Kind =
  | "keyword"
  | "label"
  | "relation"
  | "attribute"
  | "function"
  | "variable"
  | "parameter"
  | "string"
  | "number"
  | "comment"
  | "operator";

/** The edits are in order and do not overlap. */
export function applyEdits(text: string, edits: readonly Edit[]): string {
  const parts = edits.map((edit, at) => text.slice(edits[at - 1]?.end ?? 0, edit.start) + edit.text);
  return parts.join("") + text.slice(edits.at(-1)?.end ?? 0);
}
