import { expect, test } from "@jest/globals";
import { isError } from "@minigql/diagnostics";
import fc from "fast-check";
import { Session } from "../src/running/session.js";
import { createReader } from "../src/syntax/reader.js";
import { spellStatement } from "../src/syntax/spell.js";
import { Bench, diagnosticsOf, SEED } from "./support.js";

const reader = createReader();

const { expression } = fc.letrec<Record<"expression" | "operand", string>>((tie) => {
  const list = fc.array(tie("expression"), { minLength: 1, maxLength: 2 }).map((items) => items.join(", "));
  const patterns = fc.constantFrom("", "x", "x,", "(x)", "x, _", "(x, (y, _))");
  const lambda = fc.tuple(patterns, tie("expression")).map(([pattern, body]) => `fun ${pattern}: ${body}`);
  return {
    operand: fc.oneof(
      { maxDepth: 2 },
      fc.constantFrom("1", '"a"', "true", "x", "s", "{}", "{1..2}", 'get_edges("a")'),
      list.map((items) => `(${items})`),
      list.map((items) => `{${items},}`),
      fc.tuple(fc.constantFrom("count", "set_start", "get_reachable"), list).map(([name, args]) => `${name}(${args})`),
      fc
        .tuple(fc.constantFrom("map", "filter"), lambda, tie("operand"))
        .map(([name, f, set]) => `${name}(${f}, ${set})`),
    ),
    expression: fc.oneof(
      { maxDepth: 2 },
      tie("operand"),
      lambda,
      fc
        .tuple(
          tie("operand"),
          fc.constantFrom("|", "&", ".", "* .", "& not", "in"),
          tie("operand"),
          fc.constantFrom("", "*", "| s", "& s"),
        )
        .map((parts) => parts.join(" ")),
    ),
  };
});

test("a script has one reading, which its instructions keep", () => {
  const spelt = (script: string) => reader.parse(script).statements.map(spellStatement).join("\n");
  fc.assert(
    fc.property(expression, (text) => {
      const script = `x = ${text}; print(${text});`;
      expect(reader.readings(script)).toBe(1);
      expect(spelt(spelt(script))).toBe(spelt(script));
    }),
    SEED,
  );
});

test("the checker rejects only what fails when it is run unchecked", async () => {
  const outcomes = new Set<boolean>();
  await fc.assert(
    fc.asyncProperty(expression, async (text) => {
      const bench = new Bench();
      const setUp = "s = {(1, 2), (2, 2)};";
      const isRejected = (await diagnosticsOf(bench.language.check(`${setUp} r = ${text};`, bench))).some(isError);
      const unchecked = new Session().run(reader.parse(`${setUp} r = ${text};`), bench);
      const fails = (await diagnosticsOf(unchecked)).some(isError);
      if (isRejected) expect(fails).toBe(true);
      outcomes.add(isRejected);
    }),
    { ...SEED, numRuns: 300 },
  );
  expect(outcomes.size).toBe(2);
});
