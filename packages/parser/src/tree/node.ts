import type { Span } from "@minigql/diagnostics";

/** A node of the syntax tree: its tag, its fields and its place in the text. */
export type Syntax<Kind extends string, Fields = unknown> = {
  readonly kind: Kind;
  readonly span: Span;
} & Readonly<Fields>;

/** A variable, label or attribute as written, without any backticks. */
export interface Name {
  readonly text: string;
  readonly span: Span;
}
