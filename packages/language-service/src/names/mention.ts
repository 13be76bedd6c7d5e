import type { Kind, Range } from "../document.js";

/** A name that could stand at some place. */
export interface Candidate {
  readonly name: string;
  readonly kind: Kind;
  readonly detail?: string;
}

export interface Meaning {
  /** Mentions that share one of these, directly or through others, name the same thing. */
  readonly identities?: readonly string[];
  readonly description?: string;
  /** Something outside the text goes by this name too, so it cannot be changed here. */
  readonly isFixed?: boolean;
}

/** A name in the text. What needs the typechecker is worked out only when it is asked for. */
export interface Mention extends Range {
  readonly name: string;
  readonly kind: Kind;
  /** The name is introduced here, unless an earlier mention has done that. */
  readonly declares?: boolean;
  meaning?(): Meaning;
  candidates?(): Candidate[];
  /** What stands here after a rename, where that is more than the new name. */
  rewrite?(written: string): string;
}

/** The place and the text of a name of a syntax tree. */
export function placeOf({ text, span }: { readonly text: string; readonly span: Range }): Range & { name: string } {
  return { start: span.start, end: span.end, name: text };
}
