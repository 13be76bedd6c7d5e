import { expect, test } from "@jest/globals";
import { diagnose, Fault, isError, QueryError, spanning } from "../src/internal.js";

const SPAN = { start: 10, end: 13, line: 2, column: 4 };

test("a fault and a span make a diagnostic of plain data", () => {
  expect(diagnose("runtime", new Fault("DivisionByZero", "division by zero", "check the divisor"), SPAN)).toStrictEqual(
    {
      severity: "error",
      phase: "runtime",
      code: "DivisionByZero",
      message: "division by zero",
      hint: "check the divisor",
      line: 2,
      column: 4,
      length: 3,
    },
  );
});

test("what is not known is left out", () => {
  const warning = diagnose("input", new Fault("Odd", "odd"), undefined, "warning");
  expect(warning).toStrictEqual({ severity: "warning", phase: "input", code: "Odd", message: "odd" });
  expect(isError(warning)).toBe(false);
});

test("a QueryError keeps every diagnostic, and its message lists the errors", () => {
  const diagnostics = [
    { ...diagnose("type", { code: "A", message: "first", hint: "mend it" }, SPAN), file: "a.q" },
    diagnose("type", { code: "B", message: "only a warning" }, SPAN, "warning"),
    diagnose("type", { code: "C", message: "second" }),
  ];
  expect(new QueryError(diagnostics)).toMatchObject({
    name: "QueryError",
    message: "a.q:2:4: first (mend it)\nsecond",
    diagnostics,
  });
});

test("a span over two starts with the first and ends with the last", () => {
  expect(spanning(SPAN, { start: 20, end: 25, line: 3, column: 1 })).toEqual({ ...SPAN, end: 25 });
});
