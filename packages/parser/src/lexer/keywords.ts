import type { DialectRules } from "../dialects.js";

export type Spelling = DialectRules["spelling"];

const ALWAYS_RESERVED = ["create", "match", "set", "where", "delete", "return", "and", "or", "true", "false"];

/** The words that cannot name a variable without backticks. */
export const RESERVED: Readonly<Record<Spelling, readonly string[]>> = {
  core: [...ALWAYS_RESERVED, "mod", "bool", "int", "string"],
  openCypher: [...ALWAYS_RESERVED, "null"],
};

/** Keywords in some places and names in all others. */
const SOFT = `acyclic all allShortestPaths any as asc ascending assert begin btree by call case cheapest collect commit
concurrent constraint constraints contains cost count csv desc descending detach distinct drop else end ends error
exists fail fieldterminator for foreach from headers if in index indexes is join key limit load merge node none not
null of offset on optional options order periodic range reduce rel relationship remove require rollback row rows scan seek
shortest shortestPath show single skip starts text then trail transactions union unique unwind using walk when with
xor yield`;

const tables: Partial<Record<Spelling, Map<string, string>>> = {};

function spellingsOf(spelling: Spelling): Map<string, string> {
  const table = new Map<string, string>();
  for (const keyword of [...RESERVED[spelling], ...SOFT.split(/\s/)]) {
    table.set(keyword.toLowerCase(), keyword);
    if (spelling === "core") table.set(keyword, keyword).set(keyword.toUpperCase(), keyword);
  }
  return table;
}

/** The keyword that a word spells, as the grammar writes it. */
export function keywordOf(word: string, spelling: Spelling): string | undefined {
  tables[spelling] ??= spellingsOf(spelling);
  return tables[spelling].get(spelling === "core" ? word : word.toLowerCase());
}
