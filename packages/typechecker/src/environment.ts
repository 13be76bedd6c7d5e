import type { Schema, Value } from "@minigql/graph";
import type { Type } from "./types/type.js";

export interface Field {
  readonly name: string;
  readonly type: Type;
}

export interface ProcedureSignature {
  readonly inputs: readonly Field[];
  readonly outputs: readonly Field[];
}

/** What a program is checked against. */
export interface Environment {
  /** The types that the graph has already. By default it has none. */
  readonly schema?: Schema;
  /** When absent, any parameter may be used, and has the type `any`. */
  readonly parameters?: ReadonlyMap<string, Value>;
  readonly procedures?: ReadonlyMap<string, ProcedureSignature>;
  /** Makes it an error to read an attribute that may be unset. */
  readonly strict?: boolean;
}
