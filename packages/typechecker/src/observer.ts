import type { Span } from "@minigql/diagnostics";
import type { Name } from "@minigql/parser/internal";
import type { KnownSchema } from "./schema/known-schema.js";
import type { Scope } from "./scope.js";
import type { Variable } from "./typed/terms.js";
import type { Type } from "./types/type.js";

/** Learns what the checker makes of each place in the text. A place may be checked more than once. */
export interface Observer {
  /** Slots count from 0 again. The schema is one object, which changes as the check goes on. */
  startStatement(schema: KnownSchema): void;
  /** A name is declared or used here. `variable` is absent if it is unbound. */
  mention(name: Name, variable: Variable | undefined, scope: Scope): void;
  /** A name leaves a subquery, a branch or a group, and stands for another slot from there on. */
  carry(name: string, from: Variable, into: Variable): void;
  expression(span: Span, type: Type): void;
}
