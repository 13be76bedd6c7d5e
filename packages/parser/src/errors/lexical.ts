import type { Problem } from "@minigql/diagnostics";
import type { Spelling } from "../lexer/keywords.js";

/** What word processors and web pages put in place of the characters that a program needs. */
const LOOKALIKES: readonly (readonly [found: string, meant: string])[] = [
  ["‐‑‒–—―−﹘﹣－\u00ad", "-"],
  ["“”„«»", '"'],
  ["‘’‚", "'"],
  ["→", "->"],
  ["←", "<-"],
  ["⟨〈﹤＜", "<"],
  ["⟩〉﹥＞", ">"],
  ["≤", "<="],
  ["≥", ">="],
  ["≠", "<>"],
  ["×", "*"],
  ["（", "("],
  ["）", ")"],
  ["，", ","],
  ["：", ":"],
  ["；", ";"],
];

/** Text and not a literal, which would be compiled at start-up. */
const INVISIBLE = "\\p{C}";

function hintFor(character: string, point: number): string | undefined {
  if (point < 0x20 || point === 0x7f || point === 0xfffd) return "a program must be text, saved as UTF-8";
  if (character === "#") return "a comment starts with `//`";
  if (character === "$") return "a parameter needs a name, as in `$age`";
  const meant = LOOKALIKES.find(([found]) => found.includes(character))?.[1];
  return meant === undefined ? "to use it in a name, put the name in backticks" : `did you mean \`${meant}\`?`;
}

export function strayCharacter(character: string): Problem {
  const point = character.codePointAt(0) ?? 0;
  const number = `U+${point.toString(16).toUpperCase().padStart(4, "0")}`;
  const visible = !new RegExp(INVISIBLE, "u").test(character);
  const shown = visible ? `\`${character}\`${point > 0x7f ? ` (${number})` : ""}` : number;
  return {
    code: point > 0x7f ? "InvalidUnicodeCharacter" : "UnexpectedSyntax",
    message: `the character ${shown} cannot stand outside a string or a comment`,
    hint: hintFor(character, point),
  };
}

export function unclosed(opening: string, spelling: Spelling): Problem {
  const problem = (what: string, hint: string): Problem => ({
    code: "UnexpectedSyntax",
    message: `this ${what} is never closed`,
    hint,
  });
  if (opening === "`") return problem("quoted name", "end it with a backtick");
  if (opening === "/*") return problem("comment", "end it with `*/`");
  if (opening === "(*") return problem("comment", "end it with `*)`; if you meant `count(*)`, write it without spaces");
  const sameLine = spelling === "core" ? " on the same line; a line break is written `\\n`" : "";
  return problem("string", `end it with \`${opening}\`${sameLine}`);
}
