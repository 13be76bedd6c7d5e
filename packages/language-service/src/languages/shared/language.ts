import { DIALECTS, type Dialect, printName, type Statement } from "@minigql/parser/internal";
import { looseReaderOf, printWord, readLoosely } from "@minigql/parser/internal/editing";
import { isSemicolon, type Language } from "../language.js";
import { mentionsIn } from "./mentions.js";

const CLAUSE_OPENERS =
  "match optional where with return unwind create merge set remove delete detach call foreach load union".split(" ");

/** MiniGQL or Cypher, which share their parser and their typechecker. */
export function createShared(dialect: Dialect): Language {
  const reader = looseReaderOf(dialect);
  return {
    reader,
    nameTypes: ["word", "quotedName", "parameter"],
    keywordCase: DIALECTS[dialect].spelling === "core" ? "lower" : "upper",
    endsStatement: isSemicolon,
    mentions(document, written) {
      const statements = written.flatMap(
        (statement) => readLoosely<Statement[]>(reader, statement, document.text, CLAUSE_OPENERS) ?? [],
      );
      return mentionsIn({ dialect, statements }, written.flat(), document);
    },
    spell(name, kind) {
      if (kind === "variable") return printName(name);
      if (kind === "parameter") return `$${printWord(name.slice(1))}`;
      return kind === "function" ? name : printWord(name);
    },
  };
}
