const ASCII_NAME = /^[A-Za-z_]\w*$/;
const NAME_START = "[\\p{ID_Start}\\p{L}\\p{Pc}]";
const NAME_PART = "[\\p{ID_Continue}\\p{L}\\p{Sc}]";

/** Unicode classes take milliseconds to compile, so only a name outside ASCII pays for them. */
let unicodeName: RegExp | undefined;

/** How many code units at the start of the text make a name. */
export function nameLength(text: string): number {
  if (ASCII_NAME.test(text)) return text.length;
  unicodeName ??= new RegExp(`^${NAME_START}(?:(?!\\$)${NAME_PART})*`, "u");
  return unicodeName.exec(text)?.[0].length ?? 0;
}

/** A name without its backticks, if it has any. */
export function unquote(text: string): string {
  return text.startsWith("`") ? text.slice(1, -1).replaceAll("``", "`") : text;
}
