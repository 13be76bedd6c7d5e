import { TEMPORAL_KINDS, temporalFieldNames } from "../../packages/graph/src/index.js";
import type { Parameter, Signature, Signatures } from "../../packages/typechecker/src/functions/signature.js";
import { AGGREGATES, FUNCTION_GROUPS } from "../../packages/typechecker/src/functions/table.js";
import {
  NUMBER,
  orNull,
  printType,
  type Type,
  typeOfKind,
  withoutNull,
} from "../../packages/typechecker/src/types/type.js";

/** Names that the page defines for sets of kinds. */
const SHORTHANDS = {
  number: ["int", "float"],
  moment: TEMPORAL_KINDS.filter((kind) => kind !== "duration"),
};

const code = (text: string): string => `\`${text}\``;

function table(headings: readonly string[], rows: readonly (readonly string[])[]): string {
  const lines = [headings, headings.map(() => "---"), ...rows];
  return lines.map((cells) => `| ${cells.map((cell) => cell.replaceAll("|", "\\|")).join(" | ")} |`).join("\n");
}

function printTypes(types: readonly Type[]): string {
  const names = types.map(withoutNull).map(printType);
  const suffix = types.some((type) => type.nullable) ? "?" : "";
  const shorten = (kind: string): string =>
    Object.entries<readonly string[]>(SHORTHANDS).find(
      ([, members]) => members.includes(kind) && members.every((member) => names.includes(member)),
    )?.[0] ?? kind;
  return [...new Set(names.map((name) => shorten(name) + suffix))].join("|");
}

function typesOf({ accepts, types }: Parameter): readonly Type[] {
  const costed = (type: Type): Type => (type.kind === "path" ? { ...type, cost: NUMBER } : type);
  return types ?? (accepts === "any" ? [typeOfKind(accepts)] : accepts.map(typeOfKind).map(costed));
}

/** What the function gives for arguments of each type that its parameters take. */
function resultTypes({ parameters, returns, nullWhenEmpty }: Signature): Type[] {
  const calls = parameters.reduce<Type[][]>(
    (heads, parameter) => heads.flatMap((head) => typesOf(parameter).map((type) => [...head, type])),
    [[]],
  );
  const results = typeof returns === "function" ? calls.map(returns) : [returns];
  return nullWhenEmpty ? results.map(orNull) : results;
}

function printParameter(parameter: Parameter): string {
  const { name, optional, repeats } = parameter;
  return `${name}${optional ? "?" : ""}: ${printTypes(typesOf(parameter))}${repeats ? ", …" : ""}`;
}

function printSignature(name: string, signature: Signature): string {
  return `${name}(${signature.parameters.map(printParameter).join(", ")}): ${printTypes(resultTypes(signature))}`;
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
