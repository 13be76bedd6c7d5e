import { describe, expect, test } from "@jest/globals";
import fc from "fast-check";
import { testFixtures } from "../../../tools/testing/fixtures.js";
import {
  accepts,
  compile,
  concatenation,
  mergeTwins,
  product,
  reversed,
  star,
  stateCount,
  union,
  weightRange,
} from "../src/internal.js";

const RUNS = { seed: 4, numRuns: 200 };

const { regex } = fc.letrec((tie) => ({
  regex: fc.oneof(
    { maxDepth: 3 },
    fc.record({ kind: fc.constant("letter"), letter: fc.constantFrom("a", "b") }),
    fc.record({ kind: fc.constantFrom("sequence", "choice"), parts: fc.array(tie("regex"), { maxLength: 3 }) }),
    fc.record({
      kind: fc.constant("repeat"),
      body: tie("regex"),
      min: fc.nat(2),
      max: fc.option(fc.nat(3), { nil: undefined }),
    }),
  ),
}));

const WORDS = [""];
for (const word of WORDS) if (word.length < 5) WORDS.push(`${word}a`, `${word}b`);

function source(part) {
  if (part.kind === "letter") return part.letter;
  if (part.kind === "repeat")
    return part.max < part.min ? "[]" : `(?:${source(part.body)}){${part.min},${part.max ?? ""}}`;
  if (part.kind === "sequence") return `(?:${part.parts.map(source).join("")})`;
  return part.parts.length > 0 ? `(?:${part.parts.map(source).join("|")})` : "[]";
}

const wordsOf = (automaton) => WORDS.filter((word) => accepts(automaton, word));
const matching = (text) => WORDS.filter((word) => new RegExp(`^(?:${text})$`).test(word));

test("an automaton accepts what JavaScript's regular expression does", () => {
  fc.assert(
    fc.property(regex, (one) => {
      const words = matching(source(one));
      const [least, most] = weightRange(one, () => 1);
      expect(wordsOf(compile(one))).toEqual(words);
      expect(words.filter(({ length }) => length < least || length > most)).toEqual([]);
      expect(compile(one).length).toBeLessThanOrEqual(stateCount(one));
      expect(wordsOf(compile(reversed(one))).sort()).toEqual(words.map((word) => [...word].reverse().join("")).sort());
    }),
    RUNS,
  );
});

test("union, concatenation, star and product combine the languages", () => {
  fc.assert(
    fc.property(regex, regex, (one, other) => {
      const [left, right] = [compile(one), compile(other)];
      expect(wordsOf(union([left, right]))).toEqual(matching(`${source(one)}|${source(other)}`));
      expect(wordsOf(concatenation([left, right]))).toEqual(matching(source(one) + source(other)));
      expect(wordsOf(star(left))).toEqual(matching(`(?:${source(one)})*`));
      expect(wordsOf(mergeTwins(left))).toEqual(wordsOf(left));
      const both = product(left, right, (first, second) => (first === second ? first : undefined));
      expect(wordsOf(both)).toEqual(wordsOf(left).filter((word) => accepts(right, word)));
    }),
    RUNS,
  );
});

describe("the states of an expression", () => {
  testFixtures(new URL("../fixtures", import.meta.url), ({ text }) =>
    compile(JSON.parse(text))
      .map(({ accepting, transitions }, at) =>
        [`${at}${accepting ? " accepts" : ""}`, ...transitions.map(({ letter, to }) => `${letter} → ${to}`)].join(", "),
      )
      .join("\n"),
  );
});
