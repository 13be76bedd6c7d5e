import type { Dialect } from "@minigql/language-service";

/** A language's id in the editor is the name of its dialect, which tells the server how to read a document. */
export type LanguageId = Dialect | "n4j";

export const TITLES: Readonly<Record<LanguageId, string>> = {
  minigql: "MiniGQL",
  cypher: "Cypher",
  mykey: "MYKEY",
  pg: "pg",
  opra: "OPRA",
  rpq: "rpq",
  n4j: "n4j",
};

export const LANGUAGE_IDS = Object.keys(TITLES) as LanguageId[];

export function isDialect(id: LanguageId): id is Dialect {
  return id !== "n4j";
}
