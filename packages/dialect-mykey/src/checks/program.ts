import { reject } from "@minigql/dialect/internal";
import { match, P } from "ts-pattern";
import { asAction, isComparator, partsOf } from "../syntax/parts.js";
import type {
  Assignment,
  Clause,
  Each,
  Expression,
  Fill,
  Merge,
  Name,
  Node,
  Path,
  Program,
  Regroup,
} from "../syntax/tree.js";
import type { Environment } from "./environment.js";
import {
  fits,
  misplaced,
  requireInteger,
  requireNode,
  requireOperandOfLogic,
  typeOf,
  typeOfLiteral,
} from "./expressions.js";

function checkNode({ variable, label }: Node, environment: Environment): void {
  if (variable) environment.bind(variable, "node");
  if (label) environment.require("label", label);
}

function checkPath({ start, steps }: Path, environment: Environment): void {
  checkNode(start, environment);
  for (const { relationship, node } of steps) {
    if (relationship.variable) environment.bind(relationship.variable, "edge");
    if (relationship.type) environment.require("type", relationship.type);
    checkNode(node, environment);
  }
}

function checkUpdatingEach(each: Each, environment: Environment): void {
  const { left, operator, right, by } = each;
  if (isComparator(operator)) misplaced(each, "an `EACH` that compares belongs in `WHERE`");
  environment.variable(left.variable);
  if (operator === "=") environment.write(left.name, [typeOf(right, environment)]);
  else for (const operand of [left, right]) requireInteger(operand, environment);
  environment.require("type", by);
}

function checkAction(action: Assignment | Fill | Each | Regroup, environment: Environment): void {
  match(action)
    .with({ kind: "assignment" }, ({ property, value }) => {
      environment.variable(property.variable);
      environment.write(property.name, [typeOf(value, environment)]);
    })
    .with({ kind: "fill" }, ({ property, type, value }) => {
      environment.variable(property.variable);
      environment.write(property.name, [type ?? "null", value ? typeOfLiteral(value) : "null"]);
    })
    .with({ kind: "each" }, (each) => checkUpdatingEach(each, environment))
    .with({ kind: P.union("collect", "intersect") }, ({ kind, variable, other }) => {
      requireNode(kind, variable, environment);
      if (other) requireNode(kind, other, environment);
    })
    .exhaustive();
}

function checkWhere(condition: Expression, environment: Environment): void {
  for (const part of partsOf(condition)) {
    const action = asAction(part);
    if (action) checkAction(action, environment);
    else if (part !== condition) requireOperandOfLogic(part, environment);
    else if (!fits(typeOf(part, environment), "boolean"))
      reject("InvalidArgumentType", "Where condition must be TypeBool", part.span);
  }
}

function checkMerge({ start, relationship: { variable, type }, pairs, end }: Merge, environment: Environment): void {
  for (const node of [start, end]) {
    if (node.variable) environment.variable(node.variable);
    checkNode(node, environment);
  }
  if (variable && environment.variables.has(variable.text))
    reject("VariableAlreadyBound", `Identifier ${variable.text} is already bound`, variable.span, "choose a new name");
  for (const { name, type = "null", value } of pairs)
    environment.write(name, [value ? typeOf(value, environment) : type]);
  environment.addType(type);
  if (variable) environment.bind(variable, "edge");
}

function requireKnown(variable: Name, environment: Environment): void {
  environment.variable(variable, `Unknown identifier: ${variable.text}`);
}

function checkClause(clause: Clause, environment: Environment): void {
  match(clause)
    .with({ kind: "match" }, ({ paths }) => {
      for (const path of paths) checkPath(path, environment);
    })
    .with({ kind: "where" }, ({ condition }) => checkWhere(condition, environment))
    .with({ kind: "set" }, ({ items }) => {
      for (const item of items) checkAction(item, environment);
    })
    .with({ kind: "merge" }, (merge) => checkMerge(merge, environment))
    .with({ kind: "mergeBy" }, ({ from, to }) => {
      environment.require("type", from);
      environment.addType(to);
    })
    .with({ kind: "delete" }, ({ variables }) => {
      for (const variable of variables) requireKnown(variable, environment);
    })
    .exhaustive();
}

/** Fails on the first mistake. Afterwards the environment has all the program's variables and properties. */
export function checkProgram({ clauses, result }: Program, environment: Environment): void {
  for (const clause of clauses) checkClause(clause, environment);
  for (const { variable, property } of result.items) {
    requireKnown(variable, environment);
    if (property) environment.read(property);
  }
}
