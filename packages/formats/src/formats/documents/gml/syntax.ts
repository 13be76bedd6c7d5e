import { addField, type Field, type Fields, malformed, STRING } from "../reading/drafts.js";
import { decodeEntities } from "../syntax/html-entities.js";
import { innerText, type Lexer, matchEnd, type Parsing, type Token, unexpected } from "../syntax/tokens.js";

const BLANK = /\s+|#.*/y;
const WORD = /[^\s[\]"]+/y;
const KEY = /^[\p{L}_][\p{L}\p{N}_.-]*$/u;
const NUMBER = /^\+?(-?)(?=\.?\d)(\d*)(\.\d*)?(e[+-]?\d+)?$/i;
const DEEPEST = 100;
/** NetworkX puts this before the item of a list that has only one. */
const LIST_START = '"_networkx_list_start"';

export const lexGml: Lexer = (text, start) => {
  const first = text[start];
  if (first === "[" || first === "]") return ["mark", start + 1];
  if (first === '"') return ["quoted", text.indexOf('"', start + 1) + 1 || -1];
  const end = matchEnd(BLANK, text, start);
  return end < 0 ? ["word", matchEnd(WORD, text, start)] : ["blank", end];
};

export function keyOf(token: Token): string {
  if (token.kind !== "word" || !KEY.test(token.text)) throw unexpected(token, "a key or `]`");
  return token.text;
}

/** A bare word has no type, so that `1` beside `1.5`, as igraph writes floats, is a float too. */
export function scalarOf(token: Token, key: string): Field & { readonly text: string } {
  if (token.kind === "quoted") return { text: decodeEntities(innerText(token)), type: STRING };
  if (token.kind !== "word") throw unexpected(token, `a value for \`${key}\``);
  const [, sign, whole, fraction, exponent = ""] = NUMBER.exec(token.text) ?? [];
  if (sign === undefined) return { text: token.text };
  return { text: `${sign}${whole || 0}${fraction || exponent ? (fraction ?? ".").padEnd(2, "0") : ""}${exponent}` };
}

/** Reads a list up to its `]`. The keys of inner lists are joined to the outer ones, as in `graphics_x`. */
export function* parseList(): Parsing<Fields> {
  const fields: Fields = new Map();
  const prefixes = [""];
  while (prefixes.length > 0) {
    const token = yield;
    if (token.text === "]") {
      prefixes.pop();
      continue;
    }
    const name = prefixes[prefixes.length - 1] + keyOf(token);
    const value = yield;
    if (value.text === "[") {
      if (prefixes.push(`${name}_`) > DEEPEST) throw malformed(`lists are nested more than ${DEEPEST} deep`);
      continue;
    }
    const field = scalarOf(value, name);
    if (value.text === LIST_START) fields.set(name, { text: [] });
    else if (fields.get(name)?.text.length === 0) fields.set(name, { ...field, text: [field.text] });
    else addField(fields, name, field);
  }
  return fields;
}
