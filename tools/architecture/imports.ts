import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { parseSync } from "@swc/core";

/** The fields of swc's syntax nodes that can name a module. */
interface SyntaxNode {
  readonly type?: string;
  readonly value?: unknown;
  readonly source?: SyntaxNode;
  readonly argument?: SyntaxNode;
  readonly callee?: SyntaxNode;
  readonly arguments?: readonly { readonly expression: SyntaxNode }[];
}

/** For each TypeScript file below the folder, the modules that it names. */
export function importsByFile(folder: string): Map<string, string[]> {
  const entries = existsSync(folder) ? readdirSync(folder, { recursive: true, encoding: "utf8" }).sort() : [];
  const files = entries.filter((entry) => /\.[cm]?ts$/.test(entry)).map((entry) => join(folder, entry));
  return new Map(files.map((file) => [file, importsOf(readFileSync(file, "utf8"))]));
}

/** Static, dynamic and type-only imports, re-exports and calls of `require`. */
export function importsOf(source: string): string[] {
  const specifiers: string[] = [];
  const nodes: SyntaxNode[] = [parseSync(source, { syntax: "typescript", target: "esnext" })];
  for (const node of nodes) {
    const named = moduleNamedBy(node);
    if (named?.type === "StringLiteral") specifiers.push(String(named.value));
    for (const child of Object.values(node)) if (typeof child === "object" && child !== null) nodes.push(child);
  }
  return specifiers;
}

function moduleNamedBy(node: SyntaxNode): SyntaxNode | undefined {
  if (node.type === "TsImportType") return node.argument;
  if (node.callee?.type === "Import" || node.callee?.value === "require") return node.arguments?.[0]?.expression;
  return node.source;
}
