import { isBuiltin } from "node:module";
import { dirname, join, relative, sep } from "node:path";
import { type Member, membersOf } from "../workspace.js";
import { importsByFile } from "./imports.js";
import { type Layers, packagesBelow } from "./layers.js";
import { portableFiles } from "./portable.js";

interface Violation {
  readonly file: string;
  readonly message: string;
}

/** One line for each import in the workspace's source that goes against the layers. */
export function findViolations(root: string, layers: Layers): string[] {
  const everyPackage = new Set(Object.keys(layers));
  const violations = [
    ...membersOf(root, "packages").flatMap((member) => checkPackage(member, layers)),
    ...membersOf(root, "apps").flatMap((app) => checkDirection(app, importsByFile(sourceOf(app)), everyPackage)),
  ];
  return violations.map(({ file, message }) => `${relative(root, file).replaceAll(sep, "/")}: ${message}`);
}

function checkPackage(member: Member, layers: Layers): Violation[] {
  if (!Object.hasOwn(layers, member.name)) {
    return [{ file: member.folder, message: "has no row in tools/architecture/layers.ts" }];
  }
  const imports = importsByFile(sourceOf(member));
  return [...checkDirection(member, imports, packagesBelow(member.name, layers)), ...checkPortability(member, imports)];
}

function checkDirection(member: Member, imports: Map<string, string[]>, allowed: Set<string>): Violation[] {
  const violations: Violation[] = [];
  const dependencies = Object.keys(member.manifest.dependencies ?? {});
  for (const [file, specifiers] of new Map(imports).set(join(member.folder, "package.json"), dependencies)) {
    for (const specifier of specifiers) {
      const sibling = /^@minigql\/([^/]+)/.exec(specifier)?.[1];
      if (specifier === "minigql" || (sibling !== undefined && !allowed.has(sibling))) {
        violations.push({ file, message: `${member.name} may not import ${specifier}` });
      } else if (specifier.startsWith(".") && !join(dirname(file), specifier).startsWith(member.folder + sep)) {
        violations.push({ file, message: `${specifier} lies outside the package; import a package by its name` });
      }
    }
  }
  return violations;
}

function checkPortability(member: Member, imports: Map<string, string[]>): Violation[] {
  return [...portableFiles(member, imports)].flatMap((file) =>
    (imports.get(file) ?? [])
      .filter(isBuiltin)
      .map((specifier) => ({ file, message: `${specifier} may be imported only behind a "node" condition` })),
  );
}

function sourceOf(member: Member): string {
  return join(member.folder, "src");
}
