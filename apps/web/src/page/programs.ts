import type { Dialect } from "@minigql/database";
import type { Program } from "../protocol.js";

export const DIALECT_TITLES: Readonly<Record<Dialect, string>> = {
  minigql: "MiniGQL",
  cypher: "Cypher",
  mykey: "MYKEY",
  pg: "pg",
  opra: "OPRA",
  rpq: "rpq",
};

export function isDialect(name: string): name is Dialect {
  return Object.hasOwn(DIALECT_TITLES, name);
}

/** Only these two have a formatter, and instructions to step through. */
export function sharesParser(dialect: Dialect): dialect is "minigql" | "cypher" {
  return dialect === "minigql" || dialect === "cypher";
}

export function isSameProgram(one: Program, other: Program): boolean {
  return one.text === other.text && one.dialect === other.dialect;
}
