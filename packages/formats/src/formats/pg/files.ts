import { NotGraphData } from "../../faults.js";
import { splitFileName } from "../../sources/file-names.js";
import type { Source } from "../../sources/source.js";

/** In the order in which the files are given when their names do not tell. */
export const ROLES = ["rho", "lambda", "sigma", "prop"] as const;

export type PgFiles = Partial<Record<(typeof ROLES)[number], Source>>;

/** The last role that the file's own name mentions, and the name around it. */
const NAMED = /^(.*)(rho|lambda|sigma|prop)(?:ert(?:y|ies)|s)?([^/\\]*)$/is;

export function isPg({ name }: Source): boolean {
  return splitFileName(name).extension === "pg";
}

function nameOf({ name }: Source): { role: string; graph: string } | undefined {
  const [, before, role, after] = NAMED.exec(name.replace(/\.gz$/i, "")) ?? [];
  return role === undefined ? undefined : { role: role.toLowerCase(), graph: `${before}/${after}` };
}

/** The files that make one graph with this one. */
export function filesWith(source: Source, all: readonly Source[]): PgFiles {
  const candidates = all.filter(isPg);
  const names = candidates.map(nameOf);
  const isOneSet = candidates.length === ROLES.length;
  const hasEachRole = isOneSet && ROLES.every((role) => names.some((name) => name?.role === role));
  if (isOneSet && !source.incidental && names.includes(undefined)) {
    return Object.fromEntries(ROLES.map((role, at) => [role, candidates[at]]));
  }
  const own = nameOf(source);
  const fellows = names.flatMap((name, at) => {
    return name && (hasEachRole || name.graph === own?.graph) ? [[name.role, candidates[at]] as const] : [];
  });
  const files: PgFiles = Object.fromEntries(fellows);
  if (Object.values(files).includes(source)) return files;
  const hint = "put one of these words in each name, or give the four files in this order";
  throw new NotGraphData("the name does not tell whether this is the rho, lambda, sigma or prop file", hint);
}
