/** The file that `minigql types` writes, from the stage `typescript` of each program by its name. */
export function declarationFile(queries: ReadonlyMap<string, string>): string {
  const members = Array.from(
    queries,
    ([name, type]) => `  ${JSON.stringify(name)}: ${type.replaceAll("\n", "\n  ")};\n`,
  );
  return `// Written by \`minigql types\`. Do not edit.\nexport interface Queries {\n${members.join("")}}\n`;
}
