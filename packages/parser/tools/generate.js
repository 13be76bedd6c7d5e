// Compiles each dialect's nearley grammar into a typed rule table for the driver in src/driver.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import nearley from "nearley";
import compile from "nearley/lib/compile.js";
import notation from "nearley/lib/nearley-language-bootstrapped.js";

const folder = new URL("../src/grammar/", import.meta.url);

function read(file) {
  const parser = new nearley.Parser(nearley.Grammar.fromCompiled(notation));
  const [entries] = parser.feed(`${readFileSync(new URL(file, folder), "utf8")}\n`).results;
  return entries.flatMap((entry) => (entry.include ? read(entry.include) : entry));
}

function symbolSource(symbol) {
  if (typeof symbol === "string") return JSON.stringify(symbol);
  return `{ terminal: ${JSON.stringify(symbol.literal ?? `%${/"(\w+)"/.exec(symbol.token)[1]}`)} }`;
}

/** nearley's own `:*` and `:+` copy their list for each item, so they get the driver's actions instead. */
function actionSource({ name, postprocess }) {
  if (typeof postprocess === "string") return postprocess.trim();
  if (postprocess) return postprocess.builtin === "arrpush" ? "append" : undefined;
  return /\$ebnf\$\d+$/.test(name) ? "list" : undefined;
}

function ruleSource(rule) {
  const symbols = rule.symbols.map(symbolSource).join(", ");
  return `    { name: ${JSON.stringify(rule.name)}, symbols: [${symbols}], action: ${actionSource(rule)} },`;
}

mkdirSync(new URL("generated", folder), { recursive: true });
for (const dialect of ["minigql", "cypher"]) {
  // Naming any lexer makes nearley read "match" as one token and not as five characters.
  const { body, rules } = compile([{ config: "lexer", value: "tokens" }, ...read(`${dialect}.ne`)], {});
  const defined = new Set(rules.map((rule) => rule.name));
  const missing = rules.flatMap((rule) => rule.symbols).find((name) => typeof name === "string" && !defined.has(name));
  if (missing) throw new Error(`${dialect}.ne uses the rule ${missing}, which is not defined`);
  const lines = [
    `// Generated from ${dialect}.ne by tools/generate.js.`,
    ...body,
    "export function rules(): Rule<Token>[] {",
    "  return [",
    ...rules.map(ruleSource),
    "  ];",
    "}\n",
  ];
  const [target, text] = [new URL(`generated/${dialect}.ts`, folder), lines.join("\n")];
  // Another package's tests may be reading it.
  if (!existsSync(target) || readFileSync(target, "utf8") !== text) writeFileSync(target, text);
}
