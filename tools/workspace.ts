import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

/** A value of `exports` or `imports`: a path, or a choice by subpath or by condition. */
export type Target = string | null | { readonly [subpathOrCondition: string]: Target };

export interface Manifest {
  readonly name: string;
  readonly bin?: Readonly<Record<string, string>>;
  readonly exports?: Target;
  readonly imports?: Readonly<Record<string, Target>>;
  readonly dependencies?: Readonly<Record<string, string>>;
}

export interface Member {
  /** The folder's name: `parser` for `@minigql/parser`. */
  readonly name: string;
  readonly folder: string;
  readonly manifest: Manifest;
}

export function readManifest(folder: string): Manifest {
  return JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
}

export function membersOf(root: string, group: "packages" | "apps"): Member[] {
  return readdirSync(join(root, group))
    .sort()
    .map((name) => ({ name, folder: join(root, group, name) }))
    .filter(({ folder }) => existsSync(join(folder, "package.json")))
    .map((member) => ({ ...member, manifest: readManifest(member.folder) }));
}
