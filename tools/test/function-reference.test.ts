import { readFileSync, writeFileSync } from "node:fs";
import { expect, test } from "@jest/globals";
import { withFunctionTables } from "../reference/functions.js";

const file = new URL("../../docs/functions.md", import.meta.url);

test("the tables of docs/functions.md are current (UPDATE_FIXTURES=1 rewrites them)", () => {
  const current = withFunctionTables(readFileSync(file, "utf8"));
  if (process.env.UPDATE_FIXTURES) writeFileSync(file, current);
  expect(readFileSync(file, "utf8")).toBe(current);
});

test("a page that leaves a group out is refused", () => {
  expect(() => withFunctionTables("# Functions\n")).toThrow("<!-- table: general -->");
});
