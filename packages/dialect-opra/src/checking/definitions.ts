import { reject } from "@minigql/dialect/internal";
import type * as Tree from "../syntax/tree.js";
import type { Query } from "./terms.js";

export type Meaning = { readonly parameters: readonly string[] } & (
  | { readonly kind: "value"; readonly expression: Tree.Expression }
  | { readonly kind: "regex"; readonly pattern: Tree.Pattern }
  | { readonly kind: "query"; readonly query: Query }
);

export function requireDistinct(names: readonly Tree.Name[], what: string): void {
  const seen = new Set<string>();
  for (const { text, span } of names) {
    if (seen.has(text)) reject("VariableAlreadyBound", `the ${what} \`${text}\` is declared twice`, span, "rename one");
    seen.add(text);
  }
}

/** The LETs of a statement, which get their meanings in the order in which they are written. */
export class Definitions {
  private readonly meanings = new Map<string, Meaning>();
  private readonly places: ReadonlyMap<string, number>;

  constructor(names: readonly Tree.Name[]) {
    requireDistinct(names, "LET");
    this.places = new Map(names.map(({ text }, at) => [text, at]));
  }

  define({ text }: Tree.Name, meaning: Meaning): void {
    this.meanings.set(text, meaning);
  }

  names(): Iterable<string> {
    return this.meanings.keys();
  }

  /** Nothing for the name of a property. */
  find({ text, span }: Tree.Name): Meaning | undefined {
    const place = this.places.get(text);
    if (place === undefined || place < this.meanings.size) return this.meanings.get(text);
    const hint = "a LET sees only earlier ones, and hides a property of the same name";
    const fault =
      place === this.meanings.size ? "uses itself, but cannot be recursive" : "is used before its definition";
    return reject("UnknownFunction", `the LET \`${text}\` ${fault}`, span, hint);
  }
}
