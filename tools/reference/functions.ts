import { TEMPORAL_KINDS, temporalFieldNames } from "../../packages/graph/src/internal.js";
import { printSignature } from "../../packages/typechecker/src/functions/print-signature.js";
import type { Signatures } from "../../packages/typechecker/src/functions/signature.js";
import { AGGREGATES, FUNCTION_GROUPS } from "../../packages/typechecker/src/functions/table.js";

const code = (text: string): string => `\`${text}\``;

function table(headings: readonly string[], rows: readonly (readonly string[])[]): string {
  const lines = [headings, headings.map(() => "---"), ...rows];
  return lines.map((cells) => `| ${cells.map((cell) => cell.replaceAll("|", "\\|")).join(" | ")} |`).join("\n");
}

function functionTable(signatures: Signatures): string {
  const rows = Object.entries(signatures).map(([name, signature]) => [
    code(printSignature(name, signature)),
    signature.summary,
    `${code(signature.example)} → ${code(signature.result)}`,
  ]);
  return table(["function", "gives", "example"], rows);
}

function fieldTable(): string {
  const rows = TEMPORAL_KINDS.map((kind) => [code(kind), temporalFieldNames(kind).map(code).join(", ")]);
  return table(["type", "fields"], rows);
}

/** The page with a current table between each `<!-- table: NAME -->` and `<!-- end -->`. It needs a place for each. */
export function withFunctionTables(page: string): string {
  const groups: Record<string, Signatures> = { ...FUNCTION_GROUPS, aggregates: AGGREGATES };
  const tables = Object.entries(groups).map(([name, signatures]) => [name, functionTable(signatures)]);
  return [...tables, ["fields", fieldTable()]].reduce((text, [name, content]) => {
    const opening = `<!-- table: ${name} -->`;
    const start = text.indexOf(opening);
    if (start < 0) throw new Error(`The page needs the line ${opening}`);
    return `${text.slice(0, start)}${opening}\n\n${content}\n\n${text.slice(text.indexOf("<!-- end -->", start))}`;
  }, page);
}
