const READS_FILES = /\b(?:IMPORT|populate|load_graph)\b/;
/** `load_graph` tries each. */
const ENDINGS = ["", ".csv", ".dot", ".gv", ".txt"];

function stringsIn(text: string): string[] {
  return Array.from(text.matchAll(/"((?:[^"\\\n]|\\.)+)"/g), ([, content]) => content.replace(/\\(["\\])/g, "$1"));
}

/** The paths that a MYKEY, pg or rpq program may read, from its folder, and perhaps some more. These languages cannot compute a name. */
export function pathsNamedIn(text: string): string[] {
  if (!READS_FILES.test(text)) return [];
  const populated = (text.match(/^\s*"?populate\b.*/gm) ?? []).flatMap((line) => line.trim().split(/\s+/));
  const endings = text.includes("load_graph") ? ENDINGS : [""];
  return [...new Set([...stringsIn(text), ...populated])].flatMap((name) => endings.map((ending) => name + ending));
}
