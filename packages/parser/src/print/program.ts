import { match } from "ts-pattern";
import type {
  AttributeDeclaration,
  Declaration,
  IndexTarget,
  Program,
  Statement,
  TypeExpression,
} from "../tree/program.js";
import { printQuery } from "./clauses.js";
import { printName, printWord } from "./names.js";
import { commas, spaced } from "./text.js";

function printType(type: TypeExpression): string {
  if (type.kind === "list") return `[${printType(type.element)}]`;
  return ["bool", "int", "string"].includes(type.name) ? type.name : printName(type.name);
}

function printAttribute({ name, type, optional, key }: AttributeDeclaration): string {
  return `${printWord(name.text)} ${printType(type)}${optional ? "?" : ""}${key ? " key" : ""}`;
}

function printDeclaration(declaration: Declaration): string {
  const label = `:${printWord(declaration.label.text)}`;
  const attributes = `{${commas(declaration.attributes, printAttribute)}}`;
  if (declaration.kind === "nodeType") return `(${label} ${attributes})`;
  const edge = spaced(label, declaration.attributes.length > 0 && attributes);
  return `(:${printWord(declaration.source.text)})-[${edge}]->(:${printWord(declaration.target.text)})`;
}

function printTarget(unique: boolean, { element, variable, label, attributes }: IndexTarget): string {
  const inner = `${printName(variable.text)}:${printWord(label.text)}`;
  const list = commas(attributes, (each) => `${printName(each.variable.text)}.${printWord(each.name.text)}`);
  const pattern = element === "node" ? `(${inner})` : `()-[${inner}]-()`;
  return `for ${pattern} ${unique ? `require (${list}) is unique` : `on (${list})`}`;
}

function printDroppedTarget(unique: boolean, target: IndexTarget): string {
  if (unique) return printTarget(unique, target);
  return `on :${printWord(target.label.text)}(${commas(target.attributes, ({ name }) => printWord(name.text))})`;
}

function printStatement(statement: Statement): string {
  const noun = (unique: boolean): string => (unique ? "constraint" : "index");
  return match(statement)
    .with({ kind: "query" }, ({ declarations, query }) =>
      [...declarations.map(printDeclaration), printQuery(query, "\n")].filter(Boolean).join("\n"),
    )
    .with({ kind: "createIndex" }, ({ unique, name, ifNotExists, target }) =>
      spaced(
        "create",
        noun(unique),
        name && printName(name.text),
        ifNotExists && "if not exists",
        printTarget(unique, target),
      ),
    )
    .with({ kind: "dropIndex" }, ({ unique, name, ifExists, target }) =>
      spaced(
        "drop",
        noun(unique),
        target ? printDroppedTarget(unique, target) : printName(name.text),
        ifExists && "if exists",
      ),
    )
    .with({ kind: "transaction" }, ({ action }) => action)
    .with({ kind: "showIndexes" }, ({ unique }) => (unique ? "show constraints" : "show indexes"))
    .exhaustive();
}

/** A program in its canonical spelling, with one clause on each line and without its comments. */
export function printProgram({ statements }: Program): string {
  return statements.map(printStatement).join(";\n");
}
