import type { Schema, Value } from "@minigql/graph";
import type { Type } from "./types/type.js";

export interface Field {
  readonly name: string;
  readonly type: Type;
}

export interface Input extends Field {
  /** It may be left out, and is then null. So may all after it. */
  readonly optional?: boolean;
  /**
   * What a string given here names. A literal one is checked against the schema, and a literal label becomes the type
   * of the outputs that are nodes. A weight is a numeric attribute of the relation.
   * @internal
   */
  readonly names?: "label" | "relation" | "weight";
}

export interface ProcedureSignature {
  readonly inputs: readonly Input[];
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
