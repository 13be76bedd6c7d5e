import type { Name, Syntax } from "@minigql/parser/internal";

/** A word of a command, without its quotes and escapes. */
export type Word = Name;

export type Operator = "==" | "!=" | "/=" | "<" | "<=" | ">" | ">=";

export interface Assignment {
  readonly property: Word;
  readonly value: Word;
}

export type Command =
  | Syntax<"populate", { files: readonly Word[] }>
  | Syntax<"addEdge", { edge: Word; from: Word; to: Word }>
  | Syntax<"defVprop" | "defEprop", { id: Word; assignments: readonly Assignment[] }>
  | Syntax<"defVlabel" | "defElabel", { id: Word; label: Word }>
  | Syntax<"showGraph">
  | Syntax<"sigma'", { id: Word }>
  | Syntax<"propV" | "propE", { count: bigint; property: Word }>
  /** Without an operator, any value passes. Only the library asks for that, to apply a function of its caller's. */
  | Syntax<"kHops", { count: bigint; from?: Word; property: Word; operator?: Operator; value: Word }>
  | Syntax<"reachable", { from: Word; to: Word; label: Word }>
  | Syntax<"help">
  | Syntax<"quit">;

export type CommandOf<Kind extends Command["kind"]> = Command & { readonly kind: Kind };

export interface Script {
  readonly statements: readonly Command[];
}
