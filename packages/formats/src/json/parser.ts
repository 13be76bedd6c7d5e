import { Fault } from "@minigql/diagnostics";
import { formatValue } from "@minigql/graph";
import { TextWindow } from "../text/window.js";

/** A whole number is a bigint and any other a number, so nothing is rounded and `1` is not `1.0`. */
export type Json = null | boolean | bigint | number | string | readonly Json[] | JsonObject;
export type JsonObject = ReadonlyMap<string, Json>;

const DEEPEST = 200;
const [TAB, LF, CR, SPACE, QUOTE, BACKSLASH] = [9, 10, 13, 32, 34, 92];
const WORD = /[\w+.-]*/y;
const NUMBER = /^-?(?:0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?$/;
/** The last three are not JSON, but Python writes them. */
const CONSTANTS: ReadonlyMap<string, Json> = new Map<string, Json>([
  ["null", null],
  ["true", true],
  ["false", false],
  ["NaN", Number.NaN],
  ["Infinity", Number.POSITIVE_INFINITY],
  ["-Infinity", Number.NEGATIVE_INFINITY],
]);

/** Thrown when the window ends inside a value. */
const NEEDS_MORE = Symbol("needs more text");

/** Reads JSON from a stream: the outer object and its arrays step by step, anything within them whole. */
export class JsonParser {
  /** The line being read; while an item is visited, the line that it starts on. */
  line = 1;
  private at = 0;

  constructor(private readonly window: TextWindow) {}

  /** A text that is one value. */
  static parse(text: string): Json {
    const parser = new JsonParser(TextWindow.of(text));
    const json = parser.parseValue(0);
    parser.requireEnd();
    return json;
  }

  /** Gives the name of each member of an object. The caller then reads its value. */
  async *members(): AsyncIterable<string> {
    let more = await this.step(() => this.opens("{", "}"));
    while (more) {
      yield await this.step(() => this.memberName());
      more = await this.step(() => this.continues("}"));
    }
  }

  end(): Promise<void> {
    return this.step(() => this.requireEnd());
  }

  value(): Promise<Json> {
    return this.step(() => this.parseValue(0));
  }

  async skip(): Promise<void> {
    await ((await this.isAtArray()) ? this.items(() => undefined) : this.value());
  }

  isAtArray(): Promise<boolean> {
    return this.step(() => this.peek() === "[");
  }

  isAtObject(): Promise<boolean> {
    return this.step(() => this.peek() === "{");
  }

  /** Visits the items of an array without keeping them. */
  async items(visit: (item: Json) => void): Promise<void> {
    let more = await this.step(() => this.opens("[", "]"));
    const next = (): void => {
      this.peek();
      const firstLine = this.line;
      const item = this.parseValue(0);
      more = this.continues("]");
      const lastLine = this.line;
      this.line = firstLine;
      visit(item);
      this.line = lastLine;
    };
    while (more) if (this.attempt(next) === NEEDS_MORE) await this.window.refill();
  }

  private async step<Result>(parse: () => Result): Promise<Result> {
    for (;;) {
      const result = this.attempt(parse);
      if (result !== NEEDS_MORE) return result;
      await this.window.refill();
    }
  }

  private attempt<Result>(parse: () => Result): Result | typeof NEEDS_MORE {
    const { line } = this;
    this.at = this.window.position;
    try {
      const result = parse();
      this.window.position = this.at;
      return result;
    } catch (error) {
      if (error !== NEEDS_MORE) throw error;
      this.line = line;
      return NEEDS_MORE;
    }
  }

  /** The next character that is not blank, or "" at the end of the file. */
  private peek(): string {
    const { text, isLast } = this.window;
    for (; this.at < text.length; this.at++) {
      const code = text.charCodeAt(this.at);
      if (code === LF || (code === CR && text.charCodeAt(this.at + 1) !== LF)) this.line++;
      else if (code !== SPACE && code !== TAB && code !== CR) return text[this.at];
    }
    if (!isLast) throw NEEDS_MORE;
    return "";
  }

  private requireEnd(): void {
    if (this.peek() !== "") throw this.unexpected("the end of the file");
  }

  private takes(symbol: string): boolean {
    const isThere = this.peek() === symbol;
    if (isThere) this.at++;
    return isThere;
  }

  /** Whether there is anything between the brackets. */
  private opens(opening: string, closing: string): boolean {
    if (!this.takes(opening)) throw this.unexpected(`\`${opening}\``);
    return !this.takes(closing);
  }

  private continues(closing: string): boolean {
    if (this.takes(",")) return true;
    if (this.takes(closing)) return false;
    throw this.unexpected(`\`,\` or \`${closing}\``);
  }

  private memberName(): string {
    if (this.peek() !== '"') throw this.unexpected("a name in double quotes");
    const name = this.parseString();
    if (!this.takes(":")) throw this.unexpected("`:`");
    return name;
  }

  private parseValue(depth: number): Json {
    if (depth > DEEPEST) throw new Fault("InvalidJson", `values are nested more than ${DEEPEST} deep`);
    const first = this.peek();
    if (first === '"') return this.parseString();
    if (first === "[") {
      const items: Json[] = [];
      for (let more = this.opens("[", "]"); more; more = this.continues("]")) items.push(this.parseValue(depth + 1));
      return items;
    }
    if (first !== "{") return this.parseWord();
    const members = new Map<string, Json>();
    for (let more = this.opens("{", "}"); more; more = this.continues("}")) {
      members.set(this.memberName(), this.parseValue(depth + 1));
    }
    return members;
  }

  private parseString(): string {
    const { text, isLast } = this.window;
    const start = this.at;
    let isEscaped = false;
    for (let end = start + 1; end < text.length; end++) {
      const code = text.charCodeAt(end);
      if (code === LF || code === CR) throw new Fault("InvalidJson", "a string is not closed on its line");
      if (code === QUOTE) {
        this.at = end + 1;
        return isEscaped ? decodeEscapes(text.slice(start, end + 1)) : text.slice(start + 1, end);
      }
      if (code === BACKSLASH) {
        isEscaped = true;
        end++;
      }
    }
    throw isLast ? new Fault("InvalidJson", "the file ends inside a string") : NEEDS_MORE;
  }

  private parseWord(): Json {
    const word = this.word();
    const number = NUMBER.exec(word);
    const value = number ? (number[1] || number[2] ? Number(word) : BigInt(word)) : CONSTANTS.get(word);
    if (value === undefined) throw this.unexpected("a value");
    if (number && typeof value === "number" && !Number.isFinite(value)) {
      throw new Fault("InvalidValue", `${formatValue(word)} is too large for a float`);
    }
    this.at += word.length;
    return value;
  }

  private word(): string {
    const { text, isLast } = this.window;
    WORD.lastIndex = this.at;
    WORD.test(text);
    if (WORD.lastIndex === text.length && !isLast) throw NEEDS_MORE;
    return text.slice(this.at, WORD.lastIndex);
  }

  private unexpected(expected: string): Fault {
    const found = this.peek() && (this.word().slice(0, 40) || this.peek());
    return new Fault("InvalidJson", `expected ${expected}, found ${found ? `\`${found}\`` : "the end of the file"}`);
  }
}

function decodeEscapes(literal: string): string {
  try {
    return JSON.parse(literal);
  } catch {
    throw new Fault("InvalidJson", "a string has an invalid escape", "write a backslash as `\\\\`");
  }
}
