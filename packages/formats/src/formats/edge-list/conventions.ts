/** What the comments at the top of an edge list say about it. */
export interface Conventions {
  readonly undirected?: boolean;
  /** The labels of the two ends, where each side counts from 1. */
  readonly sides?: readonly [string, string];
  /** The names of the columns after the ends. */
  readonly names?: readonly string[];
  /** Whether rows may differ in length. */
  readonly isRagged?: boolean;
  /** Matrix Market: the first row is the size of the matrix. */
  readonly matrix?: { readonly layout: string; readonly symmetry: string };
}

const MATRIX_MARKET = /^%%?\s*MatrixMarket\s+matrix\s+(\S+)\s+(\S+)(?:\s+(\S+))?/i;
const KONECT = /^%\s*(sym|asym|bip)\b/;
const SNAP_UNDIRECTED = /^#\s*Undirected (?:node )?graph/i;

export function conventionsOf(comments: readonly string[], width: number): Conventions {
  const [first = ""] = comments;
  const [, layout, field, symmetry = "general"] = MATRIX_MARKET.exec(first.toLowerCase()) ?? [];
  if (layout) {
    const names = field === "complex" ? ["weight", "imaginary"] : ["weight"];
    return { matrix: { layout, symmetry }, undirected: symmetry === "symmetric", names, isRagged: field === "pattern" };
  }
  const kind = KONECT.exec(first)?.[1];
  if (kind) {
    const sides = kind === "bip" ? (["Left", "Right"] as const) : undefined;
    return { undirected: kind !== "asym", sides, names: ["weight", "timestamp"], isRagged: true };
  }
  // The last comment often names the columns, as in `# FromNodeId ToNodeId Sign`.
  const words = (comments.at(-1) ?? "").split(/[#%\s,;|]+/).filter(Boolean);
  const areNames = words.length === width && /^(?:from|source|src|node)/i.test(words[0]);
  return { undirected: SNAP_UNDIRECTED.test(first), names: areNames ? words.slice(2) : undefined };
}
