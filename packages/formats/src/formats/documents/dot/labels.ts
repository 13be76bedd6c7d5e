import { decodeEntities } from "../syntax/html-entities.js";

/** The attributes in which Graphviz expands escapes and entities. */
export const LABEL = /^(?:x|head|tail)?label$|tooltip$/;

/** The text that Graphviz would draw. `names` says what escapes such as `\N` stand for. */
export function decodeLabel(text: string, names: Readonly<Record<string, string>>): string {
  return text.replace(/\\(.)|&#?\w+;/gs, (found, letter: string | undefined) => {
    if (letter === undefined) return decodeEntities(found);
    if ("nlr".includes(letter)) return "\n";
    return letter === "\\" ? letter : (names[letter] ?? found);
  });
}

export function encodeLabel(text: string): string {
  return text.replaceAll("\\", "\\\\").replaceAll("\n", "\\n").replaceAll("&", "&amp;");
}
