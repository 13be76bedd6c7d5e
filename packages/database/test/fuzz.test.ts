import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "@jest/globals";
import { DIALECT_NAMES, dialectOf, open, QueryError } from "../src/internal.js";
import { forAll } from "./support/random.js";

const examples = fileURLToPath(new URL("../../../fixtures/", import.meta.url));
const JUNK = [
  ...`()[]{}"'\`\\;,.*-\0\n\ufeff\ud800é`,
  "/*",
  "//",
  "99999999999999999999",
  "__proto__",
  "constructor",
  "null",
];

/** The example programs of a dialect, each cut into words, blanks and signs. */
function programsIn(dialect) {
  return readdirSync(examples, { recursive: true })
    .filter((name) => dialectOf(name) === dialect)
    .map((name) => join(examples, name))
    .map((path) => ({
      fileRoot: dirname(path),
      pieces:
        readFileSync(path, "utf8")
          .replace(/^(?:\/\/|#).*/gm, "")
          .match(/\w+|\s+|./gs) ?? [],
    }));
}

function mutated(dice, pieces, vocabulary) {
  const result = [...pieces];
  for (let edits = dice.pick([1, 1, 1, 2, 5]); edits > 0; edits--) {
    const at = dice.pick([0, ...result.keys()]);
    const isWord = (piece) => /^\w/.test(piece ?? "");
    dice.either(
      () => result.splice(at, 1),
      () => result.splice(at),
      () => result.splice(at, 0, dice.pick(JUNK)),
      () => result.splice(at, 0, ...result.slice(at, at + dice.pick([2, 6, 20]))),
      () => result.splice(at, 1, dice.pick(vocabulary.filter((piece) => isWord(piece) === isWord(result[at])))),
      () => result.splice(at, 1, dice.pick(vocabulary)),
    );
  }
  return result.join("");
}

test.each(DIALECT_NAMES)("a damaged %s program runs, or is refused with a place", async (dialect) => {
  const programs = programsIn(dialect);
  const vocabulary = [...new Set([...programs.flatMap(({ pieces }) => pieces), ...JUNK])];
  const outcomes = new Set();
  const randomCase = (dice) =>
    dice.list(20, 20, () => {
      const { fileRoot, pieces } = dice.pick(programs);
      return { fileRoot, text: mutated(dice, pieces, vocabulary) };
    });
  await forAll(8, randomCase, async (cases) => {
    const db = await open();
    await db.import(join(examples, "flights"));
    for (const { fileRoot, text } of cases) {
      const error = await db.query(text, { dialect, fileRoot, timeout: 2000 }).then(
        () => undefined,
        (thrown) => thrown,
      );
      if (error && !(error instanceof QueryError)) throw new Error(`${JSON.stringify(text)}\n${error.stack}`);
      const [first] = error?.diagnostics ?? [];
      if (first?.phase === "syntax") expect(first.line).toBeGreaterThan(0);
      outcomes.add(first?.phase ?? "ran");
    }
  });
  expect([...outcomes]).toEqual(expect.arrayContaining(["ran", "syntax"]));
});
