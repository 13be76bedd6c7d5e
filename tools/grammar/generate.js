// Compiles the named grammars in a package's src/grammar into tables and typed actions for the parser's driver.
// Their preamble imports the types `RuleAction`, `Tables` and `Token`.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import nearley from "nearley";
import compile from "nearley/lib/compile.js";
import notation from "nearley/lib/nearley-language-bootstrapped.js";
import { tabulate } from "./tabulate.js";

const folder = pathToFileURL("src/grammar/");

function read(file) {
  const parser = new nearley.Parser(nearley.Grammar.fromCompiled(notation));
  const [entries] = parser.feed(`${readFileSync(new URL(file, folder), "utf8")}\n`).results;
  return entries.flatMap((entry) => (entry.include ? read(entry.include) : entry));
}

function symbolOf(symbol) {
  return typeof symbol === "string" ? symbol : { terminal: symbol.literal ?? `%${/"(\w+)"/.exec(symbol.token)[1]}` };
}

/** nearley's own `:*` and `:+` copy their list for each item, so they get the driver's actions instead. */
function actionSource({ name, postprocess }) {
  if (typeof postprocess === "string") return postprocess.trim();
  if (postprocess) return postprocess.builtin === "arrpush" ? "append" : undefined;
  return /\$ebnf\$\d+$/.test(name) ? "list" : undefined;
}

const grammars = process.argv.slice(2).map((dialect) => ({
  dialect,
  // Naming any lexer makes nearley read "match" as one token and not as five characters.
  ...compile([{ config: "lexer", value: "tokens" }, ...read(`${dialect}.ne`)], {}),
}));
const actions = [...new Set(grammars.flatMap(({ rules }) => rules.flatMap((rule) => actionSource(rule) ?? [])))];

function tablesSource({ dialect, rules }) {
  const productions = rules.map((rule) => ({
    name: rule.name,
    symbols: rule.symbols.map(symbolOf),
    action: actions.indexOf(actionSource(rule)),
  }));
  const json = JSON.stringify(tabulate(productions));
  return `export function ${dialect}Tables(): Tables {\n  return JSON.parse(${JSON.stringify(json)});\n}\n`;
}

const text = [
  "// Generated from the .ne files by tools/grammar/generate.js.",
  ...new Set(grammars.flatMap(({ body }) => body)),
  "export function actions(): RuleAction<Token>[] {",
  "  return [",
  ...actions.map((action) => `    ${action},`),
  "  ];",
  "}\n",
  ...grammars.map(tablesSource),
].join("\n");

const target = new URL("generated/grammars.ts", folder);
mkdirSync(new URL(".", target), { recursive: true });
// Another package's tests may be reading it.
if (!existsSync(target) || readFileSync(target, "utf8") !== text) writeFileSync(target, text);
