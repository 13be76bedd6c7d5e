const ATOM = /(?:[\w .]|\[\^?(?:\w(?:-\w)?)+\])[*+?]?/g;

/** The pattern between its anchors, with a final `*.` read as `.*`. */
export interface Regex {
  readonly atoms: string;
  readonly reachesEnd: boolean;
}

/** Nothing if the pattern is outside MYKEY's form. */
export function readRegex(pattern: string): Regex | undefined {
  const reachesEnd = pattern.endsWith("$");
  const atoms = reachesEnd ? pattern.slice(1, -1) : pattern.slice(1).replace(/\*\.$/, ".*");
  const ascends = [...atoms.matchAll(/(\w)-(\w)/g)].every(([, low, high]) => low <= high);
  return pattern.startsWith("^") && ascends && atoms.replace(ATOM, "") === "" ? { atoms, reachesEnd } : undefined;
}
