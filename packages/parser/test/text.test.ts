import { describe, expect, test } from "@jest/globals";
import { parse, parseExpression, printExpression, tokenize } from "../src/internal.js";

const repeat = (count: number, item: string, separator: string) => Array(count).fill(item).join(separator);
const errorOf = (text: string) => parse(text).diagnostics[0];

describe("places", () => {
  test.each(["\n", "\r\n", "\r"])("lines may end with %j", (end) => {
    expect(errorOf(`// one${end}match (* two${end}*) (a)${end}  )`)).toMatchObject({ line: 4, column: 3 });
  });

  test("a byte-order mark takes no column", () => {
    expect(parse("\ufeffreturn 1").diagnostics).toEqual([]);
    expect(errorOf("\ufeffreturn )")).toMatchObject({ line: 1, column: 8 });
  });

  test("an early end is reported just after the last token", () => {
    const { diagnostics } = parse("RETURN ['a\nbc'\n\n", { dialect: "cypher" });
    expect(diagnostics).toMatchObject([{ line: 2, column: 4, length: 0 }]);
  });

  test("a column keeps its text, and an operator its place", () => {
    const span = { start: 16, end: 17, line: 1, column: 17 };
    const item = { text: "( a )   + b", expression: { links: [{ span }] } };
    expect(parse("return  ( a )   + b ").program?.statements).toMatchObject([
      { query: { clauses: [{ items: [item] }] } },
    ]);
  });
});

describe("odd input", () => {
  test("an empty text is one empty query", () => {
    expect(parse("").program?.statements).toMatchObject([{ kind: "query", query: { clauses: [] } }]);
  });

  test("an empty text is no expression", () => {
    expect(parseExpression("").diagnostics).toMatchObject([
      { message: "expected an expression, but found the end of the text" },
    ]);
  });

  test("binary data is named as such, and not echoed", () => {
    expect(errorOf("\u0000\u001b[2J\ufffd")).toMatchObject({
      message: "the character U+0000 cannot stand outside a string or a comment",
      hint: "a program must be text, saved as UTF-8",
    });
  });

  test("tokenize keeps the tokens before a bad character", () => {
    expect(tokenize("return a @")).toMatchObject({
      tokens: [{ text: "return" }, { text: "a" }],
      diagnostics: [{ column: 10 }],
    });
  });
});

describe("size", () => {
  test.each([
    ["brackets", `${"(".repeat(10_000)}1${")".repeat(10_000)}`],
    ["open brackets", "[".repeat(10_000)],
    ["lists", `${"[".repeat(300)}${"]".repeat(300)}`],
    ["negations", `${"not ".repeat(10_000)}a`],
    ["signs", `${"-".repeat(10_000)}a`],
    ["attributes", `a${".b".repeat(10_000)}`],
    ["label negations", `a:${"!".repeat(10_000)}A`],
  ])("deeply nested %s are refused", (_, expression) => {
    expect(errorOf(`return ${expression}`).code).toBe("NestingTooDeep");
  });

  test("each quantified group is a level", () => {
    const groups = (depth: number) => `match ${"(".repeat(depth)}(a)-->(b)${")+".repeat(depth)}`;
    expect(parse(groups(190)).diagnostics).toEqual([]);
    expect(errorOf(groups(210)).code).toBe("NestingTooDeep");
  });

  test("a tree may be 200 levels deep", () => {
    const lists = (depth: number) => "[".repeat(depth) + "]".repeat(depth);
    const { expression } = parseExpression(lists(200));
    expect(expression && printExpression(expression)).toBe(lists(200));
    expect(parseExpression(lists(201)).diagnostics).toMatchObject([{ code: "NestingTooDeep" }]);
  });

  test.each([
    ["list", `[${repeat(20_000, "1", ", ")}]`],
    ["sum", repeat(20_000, "a", " + ")],
    ["path", repeat(20_000, "(a)", "--")],
    ["row of groups", repeat(5_000, "(a)", " ((b)-->(c))+ ")],
  ])("a long %s is wide and not deep", (_, text) => {
    const { expression } = parseExpression(text);
    expect(expression && printExpression(expression)).toBe(text);
  });

  test("a script may have many statements", () => {
    expect(parse(repeat(10_000, "create (a)", ";")).program?.statements).toHaveLength(10_000);
  });
});

test("expressions that differ only in spelling print the same", () => {
  const print = (text: string) => {
    const { expression } = parseExpression(text, { dialect: "cypher" });
    return expression && printExpression(expression);
  };
  expect(print("(COUNT( `a`.b )) != 0x10 AND 'x'")).toBe('count(a.b) <> 16 and "x"');
});
