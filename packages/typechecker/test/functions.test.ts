import { expect, test } from "@jest/globals";
import { AGGREGATES, FUNCTION_GROUPS, FUNCTIONS, findAggregate, findFunction } from "../src/functions/table.js";
import { ANY, FLOAT, INT, listOf, NULL, printType, STRING } from "../src/types/type.js";

const ALL = { ...FUNCTIONS, ...AGGREGATES };

test("a name is found in any letter case", () => {
  expect(findFunction("TOUPPER")).toBe("toUpper");
  expect(findFunction("datetime.fromepochmillis")).toBe("datetime.fromEpochMillis");
  expect(findAggregate("stdevp")).toBe("stDevP");
});

test.each(["count", "constructor", "__proto__", ""])("%j is not a function", (name) => {
  expect(findFunction(name)).toBeUndefined();
});

test("no name is declared twice", () => {
  const names = [...Object.values(FUNCTION_GROUPS), AGGREGATES].flatMap(Object.keys).map((name) => name.toLowerCase());
  expect(names).toEqual([...new Set(names)]);
});

test("each example calls its function", () => {
  expect(Object.keys(ALL).filter((name) => !ALL[name].example.includes(`${name}(`))).toEqual([]);
});

test("optional parameters come last, and only the last repeats", () => {
  const isMisplaced = ({ optional, repeats }, next) => next !== undefined && (repeats || (optional && !next.optional));
  const faulty = Object.entries(ALL).filter(([, { parameters }]) =>
    parameters.some((parameter, index) => isMisplaced(parameter, parameters[index + 1])),
  );
  expect(faulty).toEqual([]);
});

test.each([
  ["abs", [INT], "int"],
  ["head", [listOf(STRING)], "string?"],
  ["head", [ANY], "any"],
  ["reverse", [STRING], "string"],
  ["coalesce", [NULL, INT, FLOAT], "number"],
  ["sum", [{ kind: "never" }], "int"],
  ["avg", [INT], "float"],
  ["avg", [{ kind: "duration" }], "duration"],
  ["collect", [INT], "[int]"],
])("the type of %s follows from %j", (name, args, expected) => {
  expect(printType(ALL[name].returns(args))).toBe(expected);
});
