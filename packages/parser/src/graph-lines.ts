/** A path after `// graph:`, and its place in the text. */
export interface NamedGraph {
  readonly path: string;
  readonly start: number;
  readonly end: number;
}

/** Strings, names and other comments are matched too, so that no line inside one counts. `sigma'` opens no string. */
const PIECES = [
  /^([^\S\r\n]*(?:\/\/|#)[ \t]*graph:[ \t]*)(.*)/,
  /(?:\/\/|#).*/,
  /\/\*[\s\S]*?(?:\*\/|(?![\s\S]))/,
  /\(\*(?!\s*\))[\s\S]*?(?:\*\)|(?![\s\S]))/,
  /"[^"\\]*(?:\\[\s\S][^"\\]*)*"?/,
  /(?<!sigma)'[^'\\]*(?:\\[\s\S][^'\\]*)*'?/,
  /`[^`]*`?/,
];

/** The data that a program of any dialect says it is about, in comment lines such as `// graph: people/`. */
export function graphsNamedIn(text: string): NamedGraph[] {
  if (!text.includes("graph:")) return [];
  const graphs: NamedGraph[] = [];
  const pieces = new RegExp(PIECES.map(({ source }) => source).join("|"), "gm");
  for (const { 1: lead, 2: rest, index } of text.matchAll(pieces)) {
    const written = rest?.trimEnd();
    if (!written) continue;
    const start = index + lead.length;
    graphs.push({ path: written.replace(/^(["'])(.+)\1$/, "$2"), start, end: start + written.length });
  }
  return graphs;
}
