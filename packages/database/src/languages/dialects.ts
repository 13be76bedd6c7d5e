import { DIALECTS, type Dialect as SharedDialect } from "@minigql/parser/internal";

/** The languages that a program can be written in. */
export type Dialect = "minigql" | "cypher" | "mykey" | "pg" | "opra" | "rpq";

export const DIALECT_NAMES: readonly Dialect[] = ["minigql", "cypher", "mykey", "pg", "opra", "rpq"];

/** A language with a grammar of its own. The other two share one. */
export type OwnDialect = Exclude<Dialect, SharedDialect>;

const BY_EXTENSION: ReadonlyMap<string, Dialect> = new Map([
  ["q", "minigql"],
  ["mgql", "minigql"],
  ["gql", "minigql"],
  ["cypher", "cypher"],
  ["cql", "cypher"],
  ["mykey", "mykey"],
  ["pgs", "pg"],
  ["opra", "opra"],
  ["opraql", "opra"],
  ["rpq", "rpq"],
]);

export function hasOwnGrammar(dialect: Dialect = "minigql"): dialect is OwnDialect {
  return !Object.hasOwn(DIALECTS, dialect);
}

export function isStrictlyTyped(dialect: SharedDialect = "minigql"): boolean {
  return DIALECTS[dialect].typing === "strict";
}

function opensWithImport(text: string): boolean {
  return /^\s*IMPORT\b/.test(text.replace(/\/\/.*/g, ""));
}

/** The dialect that a file's extension stands for, if any. A `.gql` file is MYKEY if its text opens with `IMPORT`. */
export function dialectOf(fileName: string, text = ""): Dialect | undefined {
  const extension = /\.(\w+)$/.exec(fileName)?.[1].toLowerCase() ?? "";
  return extension === "gql" && opensWithImport(text) ? "mykey" : BY_EXTENSION.get(extension);
}
