import { Fault } from "@minigql/diagnostics";
import { fitsInt, formatValue, type Value } from "@minigql/graph/internal";
import { plural } from "../../faults.js";

const NAME = /^[A-Za-z]\w*$/;
const FIELD = /^([A-Za-z]\w*)[ \t]*:[ \t]*(\w+)$/;
const FIELD_TYPES = ["string", "integer", "boolean"] as const;

export type FieldType = (typeof FIELD_TYPES)[number];

/** The text between two commas, without the blanks around it. */
export interface Token {
  readonly text: string;
  readonly line: number;
  readonly column: number;
}

export interface Block {
  readonly element: "node" | "edge";
  /** They follow the first cell. */
  readonly fields: readonly { readonly name: string; readonly type: FieldType }[];
  readonly width: number;
  readonly hasLabels: boolean;
}

function parseError(code: string, { line, column }: Omit<Token, "text">, cause: string, hint?: string): Fault {
  return new Fault(code, `Parse error at line:column (${line}, ${column}): ${cause}`, hint);
}

function unexpected(code: string, token: Token, expected: string): Fault {
  return parseError(code, token, `expected ${expected}, found ${token.text ? formatValue(token.text) : "nothing"}`);
}

/** None for a line that is blank or a comment. */
export function tokenize(text: string, line: number): Token[] {
  const tokens: Token[] = [];
  for (let start = 0, at = 0; ; at++) {
    if (text[at] === '"') {
      const opening = at;
      at = text.indexOf('"', at + 1);
      if (at < 0)
        throw parseError("UnclosedQuote", { line, column: opening + 1 }, "the string is not closed on its line");
      continue;
    }
    const isEnd = at >= text.length || (text[at] === "/" && text[at + 1] === "/");
    if (!isEnd && text[at] !== ",") continue;
    const cell = text.slice(start, at).trimStart();
    tokens.push({ text: cell.trimEnd(), line, column: at - cell.length + 1 });
    if (isEnd) return tokens.length === 1 && cell === "" ? [] : tokens;
    start = at + 1;
  }
}

function isMark(token: Token | undefined, mark: string): boolean {
  return token?.text.replace(/^:[ \t]*/, ":") === mark;
}

function parseField(token: Token): Block["fields"][number] {
  const [, name, word] = FIELD.exec(token.text) ?? [];
  const type = FIELD_TYPES.find((type) => type === word);
  if (type) return { name, type };
  if (word === undefined) throw unexpected("InvalidHeader", token, "a name with `:string`, `:integer` or `:boolean`");
  const column = token.column + token.text.length - word.length;
  throw unexpected("InvalidHeader", { ...token, text: word, column }, "`string`, `integer` or `boolean`");
}

export function parseBlock(tokens: readonly Token[]): Block {
  const isNodes = isMark(tokens[0], ":ID");
  if (!isNodes && !isMark(tokens[0], ":START_ID")) throw unexpected("InvalidHeader", tokens[0], "`:ID` or `:START_ID`");
  const last = tokens[tokens.length - 1];
  if (!isNodes && !(isMark(tokens.at(-2), ":END_ID") && isMark(last, ":TYPE"))) {
    throw parseError("InvalidHeader", last, "a header of relationships ends in `:END_ID, :TYPE`");
  }
  const hasLabels = isNodes && isMark(last, ":LABEL");
  const fields = tokens.slice(1, tokens.length - (isNodes ? Number(hasLabels) : 2)).map(parseField);
  const repeat = fields.findIndex(({ name }, at) => fields.findIndex((field) => field.name === name) < at);
  if (repeat >= 0)
    throw parseError("InvalidHeader", tokens[repeat + 1], `two fields are named \`${fields[repeat].name}\``);
  return { element: isNodes ? "node" : "edge", fields, width: tokens.length, hasLabels };
}

export function requireFit(row: readonly Token[], block: Block | undefined): asserts block is Block {
  if (!block) throw unexpected("InvalidHeader", row[0], "a header that starts with `:ID` or `:START_ID`");
  if (row.length === block.width) return;
  const cause = `this row has ${plural(row.length, "cell")}, but the header has ${block.width}`;
  throw parseError("RaggedRow", row[Math.min(block.width, row.length - 1)], cause);
}

export function parseId(token: Token): string {
  if (!/^\w+$/.test(token.text)) throw unexpected("InvalidValue", token, "an id of letters, digits and `_`");
  return token.text;
}

export function parseName(token: Token, text = token.text): string {
  if (!NAME.test(text)) throw unexpected("InvalidValue", { ...token, text }, "a name that starts with a letter");
  return text;
}

export function parseLabels(token: Token): string[] {
  return token.text === "" ? [] : token.text.split(";").map((label) => parseName(token, label.trim()));
}

export function parseValue(token: Token, type: FieldType): Value {
  const { text } = token;
  if (text === "null") return null;
  if (type === "string" && /^"[^"]*"$/.test(text)) return text.slice(1, -1);
  if (type === "boolean" && (text === "true" || text === "false")) return text === "true";
  if (type === "integer" && /^[+-]?\d{1,40}$/.test(text) && fitsInt(BigInt(text))) return BigInt(text);
  const expected = { string: "a string in double quotes", integer: "an integer", boolean: "`true`, `false`" }[type];
  throw unexpected("InvalidValue", token, `${expected} or \`null\``);
}
