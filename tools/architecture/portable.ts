import { dirname, join } from "node:path";
import type { Member, Target } from "../workspace.js";

/** The source files that a browser loads: all that the package's entries reach without a `node` condition. */
export function portableFiles({ folder, manifest }: Member, imports: ReadonlyMap<string, string[]>): Set<string> {
  const sourcesOf = (target: Target | undefined): string[] =>
    portablePaths(target).map((path) => sourceFile(join(folder, path.replace(/^\.\/dist\//, "src/"))));

  const files = new Set(sourcesOf(manifest.exports));
  for (const file of files) {
    for (const specifier of imports.get(file) ?? []) {
      if (specifier.startsWith(".")) files.add(sourceFile(join(dirname(file), specifier)));
      else for (const source of sourcesOf(manifest.imports?.[specifier])) files.add(source);
    }
  }
  return files;
}

function portablePaths(target: Target | undefined): string[] {
  if (typeof target === "string") return [target];
  return Object.entries(target ?? {}).flatMap(([key, choice]) =>
    key === "node" || key === "types" ? [] : portablePaths(choice),
  );
}

function sourceFile(path: string): string {
  return path.replace(/\.js$/, ".ts");
}
