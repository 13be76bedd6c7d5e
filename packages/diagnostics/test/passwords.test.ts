import { expect, test } from "@jest/globals";
import { diagnose, QueryError } from "../src/index.js";

test.each([
  ["postgres://ada:s3cret@host/db", "postgres://ada:…@host/db"],
  ["PostgreSQL://ada:s3/c@r et@host", "PostgreSQL://ada:…@host"],
  ["/home/postgres:/ada:s3cret@host/db", "/home/postgres:/ada:…@host/db"],
  ["postgres://host/db?user=ada&password=s3cret", "postgres://host/db?user=ada&password=…"],
  ["postgres://ada@host:5432/db", "postgres://ada@host:5432/db"],
])("an error shows %s as %s", (given, shown) => {
  const { message, diagnostics } = new QueryError([
    { ...diagnose("input", { code: "X", message: given, hint: given }), file: given },
  ]);
  expect(diagnostics).toMatchObject([{ message: shown, hint: shown, file: shown }]);
  expect(message).not.toContain("s3");
});
