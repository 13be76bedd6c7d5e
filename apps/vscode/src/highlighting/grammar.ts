import { type Dialect, keywordsOf } from "@minigql/language-service/internal";
import { type LanguageId, TITLES } from "../languages.js";
import { NOTATIONS, type Notation } from "./notation.js";

/** A rule of a TextMate grammar. Its expressions are Oniguruma's. */
interface Rule {
  readonly name?: string;
  readonly match?: string;
  readonly begin?: string;
  readonly end?: string;
  readonly captures?: Readonly<Record<number, { readonly name: string }>>;
  readonly patterns?: readonly Rule[];
}

export interface Grammar {
  readonly name: string;
  readonly scopeName: string;
  readonly patterns: readonly Rule[];
}

const NAME = String.raw`[\p{L}_]\w*`;
const CONSTANT = /^(?:true|false|null)$/i;

function literally(text: string): string {
  return text.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&");
}

function parts(match: string, ...names: string[]): Rule {
  return { match, captures: Object.fromEntries(names.map((name, at) => [at + 1, { name }])) };
}

function comments({ lineComment, blockComments = [] }: Notation, before = ""): Rule[] {
  return [
    { name: "comment.line", match: `${before}${literally(lineComment)}.*` },
    ...blockComments.map(([opener, closer]) => ({
      name: "comment.block",
      // `count(*)` opens no comment.
      begin: literally(opener) + (opener === "(*" ? String.raw`(?!\))` : ""),
      end: literally(closer),
    })),
  ];
}

function strings({ quotes, hasEscapes, hasMultilineStrings }: Notation, before = ""): Rule[] {
  return quotes.map((quote) => ({
    name: "string.quoted",
    begin: before + quote,
    end: hasMultilineStrings ? quote : `${quote}|$`,
    patterns: hasEscapes ? [{ name: "constant.character.escape", match: String.raw`\\(?:u\h{4}|.)` }] : [],
  }));
}

function keywords(dialect: Dialect): Rule[] {
  const { words, ignoresCase } = keywordsOf(dialect);
  const anyOf = (some: string[]): string => String.raw`(?${ignoresCase ? "i" : ""}:${some.join("|")})\b`;
  return [
    { name: "constant.language", match: anyOf(words.filter((word) => CONSTANT.test(word))) },
    { name: "keyword.control", match: anyOf(words.filter((word) => !CONSTANT.test(word))) },
  ];
}

/** After `.` or `:`, and as the key of a map, a keyword is a name. */
const NAMES_BY_PLACE: readonly Rule[] = [
  parts(String.raw`(?<!\.)\.(${NAME})`, "variable.other.property"),
  parts(String.raw`(?<=[{,])\s*(${NAME}):(?=\s|["'\d$])`, "variable.other.property"),
  parts(String.raw`(?<=[(\[])\s*(${NAME})?\s*:\s*(${NAME})`, "variable.other", "entity.name.type"),
  parts(`:(${NAME})`, "entity.name.type"),
];

const QUOTED_NAMES: readonly Rule[] = [
  { name: "variable.parameter", match: String.raw`\$\w*` },
  { name: "variable.other", begin: "`", end: "`" },
];

function programRules(dialect: Dialect): Rule[] {
  const notation = NOTATIONS[dialect];
  return [
    ...comments(notation),
    ...strings(notation),
    ...(notation.hasQuotedNames ? QUOTED_NAMES : []),
    ...(notation.hasLabels ? NAMES_BY_PLACE : []),
    ...keywords(dialect),
    { name: "entity.name.function", match: String.raw`${NAME}(?=\()` },
    { name: "variable.other", match: NAME },
    { name: "constant.numeric", match: String.raw`0[xo]\h+|\d+(?:\.\d+)?(?:[eE][+-]?\d+)?` },
    { name: "keyword.operator", match: "[-+*/%^<>=!|&~@]" },
  ];
}

/** A line is a command and words, and only a blank ends a word. */
function shellRules(): Rule[] {
  const atWord = String.raw`(?<!\S)`;
  const commands = keywordsOf("pg").words.map(literally).join("|");
  return [
    ...comments(NOTATIONS.pg, atWord),
    ...strings(NOTATIONS.pg, atWord),
    parts(String.raw`^\s*(${commands})(?!\S)`, "keyword.control"),
    { name: "constant.numeric", match: String.raw`${atWord}[-+]?\d+(?:\.\d+)?(?!\S)` },
    { name: "keyword.operator", match: String.raw`${atWord}(?:[=!/<>]=|[<>])(?!\S)` },
  ];
}

function dataRules(): Rule[] {
  return [
    ...comments(NOTATIONS.n4j),
    ...strings(NOTATIONS.n4j),
    { name: "keyword.control", match: String.raw`:[A-Z_]+\b` },
    parts(String.raw`(${NAME})\s*:\s*(\w+)`, "variable.other.property", "storage.type"),
    parts(String.raw`^\s*(\w+)`, "variable.other"),
    { name: "constant.language", match: String.raw`\b(?:true|false|null)\b` },
    { name: "constant.numeric", match: String.raw`[-+]?\b\d+\b` },
    { name: "entity.name.type", match: String.raw`${NAME}(?=\s*(?:;|//|$))` },
    { name: "variable.other", match: NAME },
  ];
}

export function scopeOf(id: LanguageId): string {
  return `source.${id}`;
}

export function grammarOf(id: LanguageId): Grammar {
  const patterns = id === "n4j" ? dataRules() : id === "pg" ? shellRules() : programRules(id);
  return { name: TITLES[id], scopeName: scopeOf(id), patterns };
}
