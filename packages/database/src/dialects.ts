import { DIALECTS } from "@minigql/parser";

/** The languages that a query can be written in. */
export const DIALECT_NAMES = ["minigql", "cypher"] as const;

export type Dialect = (typeof DIALECT_NAMES)[number];

const BY_EXTENSION: ReadonlyMap<string, Dialect> = new Map([
  ["q", "minigql"],
  ["mgql", "minigql"],
  ["gql", "minigql"],
  ["cypher", "cypher"],
  ["cql", "cypher"],
]);

export function isStrictlyTyped(dialect: Dialect = "minigql"): boolean {
  return DIALECTS[dialect].typing === "strict";
}

/** The dialect that a file's extension stands for, if any. */
export function dialectOf(fileName: string): Dialect | undefined {
  return BY_EXTENSION.get(/\.(\w+)$/.exec(fileName)?.[1].toLowerCase() ?? "");
}
