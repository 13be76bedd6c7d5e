import {
  type Expression,
  type Name,
  type Projection,
  printExpression,
  printLabels,
  printName,
} from "@minigql/parser/internal";
import { match } from "ts-pattern";
import type { Block, Instruction, NormalProgram, PathAct, RelAct, VariableName } from "./instructions.js";

type Part = string | false | undefined;

function name(variable: VariableName): string {
  return variable.hidden ? variable.text : printName(variable.text);
}

function names(variables: readonly Name[]): string {
  return `[${variables.map(name).join(", ")}]`;
}

function optional(prefix: string, expression: Expression | undefined): Part {
  return expression && `${prefix}${printExpression(expression)}`;
}

function relationParts({ source, target, labels, variable, direction, attributes }: RelAct): Part[] {
  return [
    name(source),
    labels ? printLabels(labels) : "%",
    name(target),
    direction === "either" && "either way",
    variable && `as ${name(variable)}`,
    optional("", attributes),
  ];
}

function pathParts({ start, end, repetition, search, costs }: PathAct): Part[] {
  return [
    name(start),
    name(end),
    repetition && `{${repetition.min},${repetition.max ?? ""}}`,
    search && `${search.goal} ${search.restrictor}`,
    search?.edges && `edges as ${name(search.edges)}`,
    search?.path && `as ${name(search.path)}`,
    ...costs.map(({ value }) => optional("cost ", value)),
    ...(search?.conditions.map((condition) => optional("where ", condition)) ?? []),
  ];
}

function projectionParts({ distinct, star, items, orderBy, skip, limit }: Projection): Part[] {
  const columns = items.map(
    ({ expression, alias }) => printExpression(expression) + (alias ? ` as ${name(alias)}` : ""),
  );
  const keys = orderBy.map(({ expression, descending }) => printExpression(expression) + (descending ? " desc" : ""));
  return [
    `[${(star ? ["*", ...columns] : columns).join(", ")}]`,
    distinct && "distinct",
    keys.length > 0 && `order by [${keys.join(", ")}]`,
    optional("skip ", skip),
    optional("limit ", limit),
  ];
}

function partsOf(instruction: Instruction): Part[] {
  return match<Instruction, Part[]>(instruction)
    .with({ kind: "ActOnNode" }, ({ act, variable, labels, attributes }) => [
      act,
      name(variable),
      labels && printLabels(labels),
      optional("", attributes),
    ])
    .with({ kind: "ActOnRel" }, (relation) => [relation.act, ...relationParts(relation)])
    .with({ kind: "DeleteNode" }, ({ variable }) => [name(variable)])
    .with({ kind: "DeleteRel" }, ({ relation }) => relationParts(relation))
    .with({ kind: "Set" }, (set) => [printExpression(set.subject), name(set.name), printExpression(set.value)])
    .with({ kind: "Where" }, ({ condition }) => [printExpression(condition)])
    .with({ kind: "Return" }, ({ projection, where }) => [...projectionParts(projection), optional("where ", where)])
    .with({ kind: "BindPath" }, ({ variable, start, edges }) => [name(variable), name(start), names(edges)])
    .with({ kind: "DistinctEdges" }, ({ edges }) => [names(edges)])
    .with({ kind: "DistinctNodes" }, ({ path }) => [name(path)])
    .with({ kind: "MatchPath" }, pathParts)
    .with({ kind: "Unwind" }, { kind: "Foreach" }, ({ list, variable }) => [printExpression(list), name(variable)])
    .with({ kind: "SetAll" }, (set) => [
      name(set.variable),
      printExpression(set.value),
      set.replace ? "replace" : "add",
    ])
    .with({ kind: "SetLabels" }, (set) => [name(set.variable), names(set.labels), set.present ? "add" : "remove"])
    .with({ kind: "Delete" }, ({ target, detach }) => [printExpression(target), detach && "detach"])
    .with({ kind: "Call" }, ({ procedure, args, yields }) => [
      procedure.text,
      args && `[${args.map((arg) => printExpression(arg)).join(", ")}]`,
      yields && `yield ${yields === "*" ? yields : names(yields.map(({ field, alias }) => alias ?? field))}`,
    ])
    .with({ kind: "Subquery" }, ({ optional, imports }) => [
      optional && "optional",
      imports === "*" ? imports : imports && names(imports),
    ])
    .with({ kind: "Union" }, ({ all }) => [all ? "all" : "distinct"])
    .with({ kind: "LoadCsv" }, (load) => [printExpression(load.source), name(load.variable), load.headers && "headers"])
    .with({ kind: "ChangeIndex" }, ({ command }) => [
      command.kind === "createIndex" ? "create" : "drop",
      command.unique && "unique",
      command.name && name(command.name),
      command.kind === "createIndex" && name(command.target.label),
      command.kind === "createIndex" && names(command.target.attributes.map((attribute) => attribute.name)),
    ])
    .with({ kind: "Optional" }, { kind: "Merge" }, { kind: "EachRow" }, () => [])
    .exhaustive();
}

function indented(lines: readonly string[]): string[] {
  return lines.map((line) => `  ${line}`);
}

function section(title: string, block: Block): string[] {
  return block.length > 0 ? [`${title}:`, ...indented(blockLines(block))] : [];
}

function innerLines(instruction: Instruction): string[] {
  if (instruction.kind === "Union") return instruction.branches.flatMap((body) => section("branch", body.instructions));
  if (instruction.kind === "Subquery") return blockLines(instruction.body.instructions);
  if (instruction.kind !== "Merge") return "body" in instruction ? blockLines(instruction.body) : [];
  return [
    ...section("match", instruction.match),
    ...section("on match", instruction.onMatch),
    ...section("otherwise", [...instruction.create, ...instruction.onCreate]),
  ];
}

function blockLines(block: Block): string[] {
  return block.flatMap((instruction) => {
    const parts = partsOf(instruction).filter(Boolean);
    const line = parts.length > 0 ? `${instruction.kind}(${parts.join(", ")})` : instruction.kind;
    return [line, ...indented(innerLines(instruction))];
  });
}

/** One instruction to a line, and a line with `;` between statements. */
export function printInstructions(program: NormalProgram): string {
  return program.statements
    .map(({ transaction, instructions }) => transaction ?? blockLines(instructions).join("\n"))
    .join("\n;\n");
}
