// MYKEY by its definition: tables are lists of rows, products are formed, and nothing is put off.

import type { Each, Expression, Merge, Node, Path, Program, Property } from "../src/syntax/tree.js";

type Value = null | boolean | bigint | string;
export interface Item {
  id?: string;
  labels: string[];
  from?: Item;
  to?: Item;
  fields: Map<string, Value>;
}
type Row = Record<string, Item | null>;
type Table = { columns: string[]; rows: Row[] };

export class RuntimeError extends Error {}

function compute(operator: string, left: Value, right: Value): Value {
  if (typeof left !== "bigint" || typeof right !== "bigint") return null;
  if (operator === "/" && right === 0n) throw new RuntimeError("Division by zero");
  const result =
    operator === "/" ? left / right : { "+": left + right, "-": left - right, "*": left * right }[operator];
  if (!Number.isSafeInteger(Number(result))) throw new RuntimeError("Integer overflow");
  return result;
}

function compare(operator: string, left: Value, right: Value): boolean {
  if (left === null || right === null) return false;
  const order = left < right ? "<" : left > right ? ">" : "=";
  return operator === "!=" ? order !== "=" : operator.includes(order);
}

function mentioned(tree: unknown): string[] {
  if (typeof tree !== "object" || tree === null) return [];
  return Object.entries(tree).flatMap(([key, child]) => (key === "variable" && child ? child.text : mentioned(child)));
}

export class Naive {
  private tables: Table[] = [];

  constructor(private items: Item[]) {}

  /** The elements of the result, with the fields to show. */
  run({ clauses, result }: Program): Item[] {
    for (const clause of clauses) {
      if (clause.kind === "match") for (const path of clause.paths) this.match(path, clause.optional);
      else if (clause.kind === "where") this.where(clause.condition);
      else if (clause.kind === "merge") this.merge(clause);
      else if (clause.kind === "delete") this.delete(clause.variables.flatMap(({ text }) => this.setOf(text)));
      else if (clause.kind === "mergeBy") {
        for (const { from, to } of this.edges(clause.from.text))
          this.ensure(...(clause.direction === "Positive" ? [from, to] : [to, from]), clause.to.text);
      } else {
        for (const item of clause.items) {
          if (item.kind === "assignment") this.assign(this.rowsFor(mentioned(item)), item.property, item.value);
          else this.where(item);
        }
      }
    }
    if (result.items.length === 0) return this.items;
    const shown = new Map<Item, Item>();
    for (const { variable, property } of result.items) {
      for (const item of this.setOf(variable.text)) {
        if (!shown.has(item)) shown.set(item, { ...item, fields: new Map() });
        for (const name of property ? [property.text] : item.fields.keys())
          shown.get(item).fields.set(name, item.fields.get(name) ?? null);
      }
    }
    return [...shown.values()];
  }

  private nodes(label?: string): Item[] {
    return this.items.filter((item) => !item.from && (!label || item.labels.includes(label)));
  }

  private edges(type?: string): Item[] {
    return this.items.filter((item) => item.from && (!type || item.labels.includes(type)));
  }

  private holding(variables: string[]): Table[] {
    return this.tables.filter(({ columns }) => columns.some((column) => variables.includes(column)));
  }

  private rowsFor(variables: string[]): Row[] {
    const cross = (rows: Row[], table: Table) => rows.flatMap((row) => table.rows.map((more) => ({ ...row, ...more })));
    return this.holding(variables).reduce(cross, [{}]);
  }

  private setOf(variable: string): Item[] {
    return [...new Set(this.rowsFor([variable]).flatMap((row) => row[variable] ?? []))];
  }

  private replace(variables: string[], rows: Row[]): void {
    const old = this.holding(variables);
    const columns = [...new Set([...old.flatMap((table) => table.columns), ...variables])];
    const keyOf = (row: Row) => columns.map((column) => this.items.indexOf(row[column])).join();
    const distinct = [...new Map(rows.map((row) => [keyOf(row), row])).values()];
    this.tables = [...this.tables.filter((table) => !old.includes(table)), { columns, rows: distinct }];
  }

  private detach(variable: string, items: Item[]): void {
    const [table] = this.holding([variable]);
    table.columns = table.columns.filter((column) => column !== variable);
    table.rows = table.rows.map(({ [variable]: _, ...rest }) => rest);
    this.tables.push({ columns: [variable], rows: items.map((item) => ({ [variable]: item })) });
  }

  private match(path: Path, optional: boolean): void {
    const { start, steps } = path;
    const variables = mentioned(path);
    if (optional && steps.length === 0 && this.holding(variables).length > 0) {
      this.detach(variables[0], this.nodes(start.label?.text));
      return;
    }
    const bind = (row: Row, { variable, label }: Pick<Node, "variable" | "label">, item: Item): Row[] => {
      if (label && !item.labels.includes(label.text)) return [];
      if (!variable) return [row];
      return variable.text in row && row[variable.text] !== item ? [] : [{ ...row, [variable.text]: item }];
    };
    const walk = (row: Row, at: Item, index: number): Row[] => {
      if (index === steps.length) return [row];
      const { relationship, node } = steps[index];
      return this.edges(relationship.type?.text).flatMap((edge) => {
        const [near, far] = relationship.direction === "right" ? [edge.from, edge.to] : [edge.to, edge.from];
        const rows = near === at ? bind(row, relationship, edge).flatMap((next) => bind(next, node, far)) : [];
        return rows.flatMap((next) => walk(next, far, index + 1));
      });
    };
    const rows = this.rowsFor(variables).flatMap((row) => {
      const found = this.nodes().flatMap((node) => bind(row, start, node).flatMap((next) => walk(next, node, 0)));
      return optional && found.length === 0
        ? [{ ...Object.fromEntries(variables.map((v) => [v, null])), ...row }]
        : found;
    });
    this.replace(variables, rows);
  }

  private where(part: Expression): void {
    const variables = mentioned(part);
    if (part.kind === "and") for (const operand of part.operands) this.where(operand);
    else if (part.kind === "fill") {
      const name = part.property.name.text;
      for (const { fields } of this.setOf(variables[0]))
        fields.set(name, fields.get(name) ?? part.value?.value ?? null);
    } else if (part.kind === "collect" || part.kind === "intersect") {
      const [own, other] = [this.setOf(variables[0]), part.other ? this.setOf(part.other.text) : []];
      const items = part.kind === "collect" ? [...own, ...other] : own.filter((item) => other.includes(item));
      this.detach(variables[0], [...new Set(items)]);
    } else if (part.kind === "each" && /^[-+*/=]$/.test(part.operator)) this.update(part);
    else if (variables.length > 0)
      this.replace(
        variables,
        this.rowsFor(variables).filter((row) => this.value(part, row)),
      );
    else if (!this.value(part, {})) for (const table of this.tables) table.rows = [];
  }

  private isLinked({ left, right, by, direction }: Each, row: Row): boolean {
    const pair = [row[left.variable.text], row[right.variable.text]];
    const [a, b] = direction === "Positive" ? pair : pair.reverse();
    if (!a || !b) return false;
    if (a.from) return a.labels[0] === by.text && a.to === (b.from ?? b);
    return this.edges(by.text).some((edge) => edge.from === a && (b.from ? edge : edge.to) === b);
  }

  private update(each: Each): void {
    const { left, operator, right } = each;
    const rows = this.rowsFor(mentioned(each)).filter((row) => this.isLinked(each, row));
    if (operator === "=") {
      this.assign(rows, left, right);
      return;
    }
    const pairs = rows.map(
      (row) => [row[left.variable.text], row[right.variable.text], this.value(right, row)] as const,
    );
    for (const [at, [a, b, value]] of pairs.entries()) {
      if (pairs.findIndex((pair) => pair[0] === a && pair[1] === b) === at)
        a.fields.set(left.name.text, compute(operator, a.fields.get(left.name.text), value));
    }
  }

  private write(name: string, values: (readonly [Item, Value])[]): void {
    for (const [item, value] of values) item.fields.set(name, value);
    if (values.some(([item, value]) => item.fields.get(name) !== value)) throw new RuntimeError("Conflicting values");
  }

  private assign(rows: Row[], { variable, name }: Property, value: Expression): void {
    const bound = rows.filter((row) => row[variable.text]);
    this.write(
      name.text,
      bound.map((row) => [row[variable.text], this.value(value, row)]),
    );
  }

  private ensure(from: Item, to: Item, type: string): Item {
    const present = this.edges(type).find((edge) => edge.from === from && edge.to === to);
    if (!present) this.items.push({ from, to, labels: [type], fields: new Map() });
    return present ?? this.items.at(-1);
  }

  private merge({ start, relationship, pairs, end, span }: Merge): void {
    const old = new Set(this.items);
    const [first, second] = relationship.direction === "right" ? [start, end] : [end, start];
    const made = this.rowsFor(mentioned([start, pairs, end])).flatMap((row) => {
      const at = ({ variable, label }: Node) => (variable ? [row[variable.text] ?? []].flat() : this.nodes(label.text));
      const edges = at(first).flatMap((from) => at(second).map((to) => this.ensure(from, to, relationship.type.text)));
      return edges.filter((edge) => !old.has(edge)).map((edge) => [edge, row] as const);
    });
    for (const { name, value } of pairs)
      this.write(
        name.text,
        made.map(([edge, row]) => [edge, value ? this.value(value, row) : null]),
      );
    if (relationship.variable) this.match({ kind: "path", start, steps: [{ relationship, node: end }], span }, false);
  }

  private delete(doomed: Item[]): void {
    this.items = this.items.filter((item) => ![item, item.from, item.to].some((part) => doomed.includes(part)));
    for (const row of this.tables.flatMap(({ rows }) => rows))
      for (const column in row) if (!this.items.includes(row[column])) row[column] = null;
  }

  private value(e: Expression, row: Row): Value {
    const of = (operand: Expression) => this.value(operand, row);
    const item = "variable" in e ? row[e.variable.text] : null;
    switch (e.kind) {
      case "literal":
        return e.value;
      case "property":
        return item?.fields.get(e.name.text) ?? null;
      case "is":
        return item?.labels.includes(e.label.text) ?? false;
      case "id":
        return item?.id ?? null;
      case "exists":
        return item !== null;
      case "inLabels":
        return (item?.labels.includes(e.name.text) ?? false) !== e.negated;
      case "inId":
        return (item?.id === e.name.text) !== e.negated;
      case "negation":
        return compute("-", 0n, of(e.operand));
      case "arithmetic":
        return e.links.reduce((left, { operator, operand }) => compute(operator, left, of(operand)), of(e.first));
      case "comparison":
        if (e.right.kind === "literal" && e.right.value === null)
          return (of(e.left) === null) === (e.operator === "==");
        return compare(e.operator, of(e.left), of(e.right));
      case "isNull":
        return (of(e.operand) === null) !== e.negated;
      case "matches":
        return of(e.operand) !== null && new RegExp(e.pattern.value.replace(/\*\.$/, ".*")).test(of(e.operand));
      case "and":
        return e.operands.every(of);
      case "or":
        return e.operands.some(of);
      case "each":
        return this.isLinked(e, row) && compare(e.operator, of(e.left), of(e.right));
      default:
        throw new Error(`${e.kind} is no value`);
    }
  }
}
