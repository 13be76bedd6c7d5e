import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { describe, expect, test } from "@jest/globals";
import { dialectOf } from "@minigql/database";
import { highlight } from "@minigql/language-service";
import oniguruma from "vscode-oniguruma";
import textmate from "vscode-textmate";
import { testFixtures } from "../../../tools/testing/fixtures.js";
import { grammarOf, scopeOf } from "../src/highlighting/grammar.js";

const SAMPLES = new URL("../fixtures/highlighting/", import.meta.url);
const EXAMPLES = new URL("../../../fixtures/", import.meta.url);

await oniguruma.loadWASM(readFileSync(createRequire(import.meta.url).resolve("vscode-oniguruma/release/onig.wasm")));
const registry = new textmate.Registry({
  onigLib: Promise.resolve(oniguruma),
  loadGrammar: async (scope) => grammarOf(scope.split(".")[1]),
});

/** For each line, its parts and their scopes from the outermost in. */
async function tokensOf(name, text) {
  const grammar = await registry.loadGrammar(scopeOf(dialectOf(name) ?? "n4j"));
  let state = textmate.INITIAL;
  return text.split("\n").map((line) => {
    const { tokens, ruleStack } = grammar.tokenizeLine(line, state);
    state = ruleStack;
    return tokens.map(({ startIndex, endIndex, scopes }) => [line.slice(startIndex, endIndex), scopes.slice(1)]);
  });
}

describe("scopes", () => {
  testFixtures(SAMPLES, async ({ name, text }) => {
    const shown = ([part, scopes]) => (scopes.length > 0 ? `${scopes.at(-1).split(".").at(-1)}⟨${part}⟩` : part);
    return (await tokensOf(name, text)).map((line) => line.map(shown).join("")).join("\n");
  });
});

const programs = [SAMPLES, EXAMPLES].flatMap((folder) =>
  readdirSync(folder)
    .filter((name) => dialectOf(name))
    .map((name) => [name, readFileSync(new URL(name, folder), "utf8")]),
);

test.each(programs)("in %s, the comments and the strings are those of the lexer", async (name, text) => {
  const tokens = (await tokensOf(name, text)).flat();
  const pieces = highlight({ text, dialect: dialectOf(name) });
  for (const wanted of ["comment", "string"]) {
    const byGrammar = tokens.filter(([, scopes]) => scopes[0]?.startsWith(wanted)).map(([part]) => part);
    const byLexer = pieces
      .filter(({ kind, start }) => kind === wanted && (kind === "comment" || /["']/.test(text[start])))
      .map(({ start, end }) => text.slice(start, end).replaceAll("\n", ""));
    expect(byGrammar.join("")).toBe(byLexer.join(""));
  }
});
