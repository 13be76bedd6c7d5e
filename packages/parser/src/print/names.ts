import { RESERVED } from "../lexer/keywords.js";
import { nameLength } from "../lexer/names.js";
import { CONTESTED_WORDS } from "../lexer/soft-keywords.js";

function backticked(name: string): string {
  return `\`${name.replaceAll("`", "``")}\``;
}

/** A label, attribute or key, which needs no backticks for being spelt like a keyword. */
export function printWord(name: string): string {
  return name !== "" && nameLength(name) === name.length ? name : backticked(name);
}

/** A name that reads back as itself anywhere, in both dialects: in backticks if it has to be. */
export function printName(name: string): string {
  const word = name.toLowerCase();
  const risky = RESERVED.core.includes(word) || CONTESTED_WORDS.includes(word) || word === "as";
  return risky ? backticked(name) : printWord(name);
}

/** The name of a function or a procedure. */
export function printDottedName(name: string): string {
  if (/^(?:shortestPath|allShortestPaths)$/i.test(name)) return backticked(name);
  const [head, ...rest] = name.split(".");
  return [printName(head), ...rest.map(printWord)].join(".");
}
