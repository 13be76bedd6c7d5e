import { expect, test } from "@jest/globals";
import { tabulate } from "../../../tools/grammar/tabulate.js";
import { Grammar } from "../src/driver/grammar.js";
import { onlyIf } from "../src/driver/rules.js";

const CLASSES: Record<string, Set<string>> = { "1": new Set(["digit"]), "+": new Set(["+"]) };
const digit = { terminal: "digit" };
const plus = { terminal: "+" };

function run(rules, text: string) {
  const tokens = [...text].map((character, start) => ({
    terminals: CLASSES[character],
    span: { start, end: start + 1, line: 1, column: start + 1 },
  }));
  const tables = tabulate(rules.map((each, index) => ({ ...each, action: each.action ? index : -1 })));
  const actions = rules.map(({ action }) => action);
  return new Grammar(tables, actions).parse("sum", tokens as never[]);
}

const rule = (name, symbols, action?) => ({ name, symbols, action });
const one = rule("sum", [digit], () => 1);

test("actions run only for the finished parse", () => {
  const covered: number[] = [];
  const outcome = run([one, rule("sum", ["sum", plus, digit], (_, span) => covered.push(span.end))], "1+1+1");
  expect(covered).toEqual([]);
  expect(outcome.mismatch ?? outcome.build("")).toBe(2);
  expect(covered).toEqual([3, 5]);
});

test("an ambiguity is counted, and a guard removes it", () => {
  const symbols = ["sum", plus, "sum"];
  expect(run([one, rule("sum", symbols)], "1+1+1")).toMatchObject({ readings: 2 });
  const fromTheLeft = onlyIf(
    (_, start) => start === 0,
    () => 0,
  );
  expect(run([one, rule("sum", symbols, fromTheLeft)], "1+1+1")).toMatchObject({ readings: 1 });
});

test("a mismatch tells what could stand there, as terminals or as phrases", () => {
  const { mismatch } = run([rule("term", [digit]), rule("sum", ["term", plus, "term"])], "1++");
  expect(mismatch?.index).toBe(2);
  expect(mismatch?.expected.terminals()).toEqual(new Set(["digit"]));
  expect(mismatch?.expected.terminals(new Map([["term", "a term"]]))).toEqual(new Set(["a term"]));
});

test.each(["1", "+1", "++1"])("rules that can be empty may stand before the first token of %s", (text) => {
  const signs = [rule("sign", []), rule("sign", [plus]), rule("signs", ["sign", "sign"])];
  const { readings } = run([...signs, rule("sum", ["signs", digit])], text);
  expect(readings).toBe(text === "+1" ? 2 : 1);
});

test("a rule that is not defined is refused", () => {
  expect(() => run([rule("sum", ["term"])], "1")).toThrow("The rule term is used but not defined");
});

test("a mismatch also lists what could have followed a rule left empty", () => {
  const rules = [rule("sign", []), rule("sign", [plus]), rule("sum", [digit, "sign", { terminal: "!" }])];
  expect(run(rules, "11").mismatch?.expected.terminals()).toEqual(new Set(["+", "!"]));
  expect(run(rules, "11").mismatch?.expected.terminals(new Map([["sign", "a sign"]]))).toEqual(
    new Set(["a sign", "!"]),
  );
});
