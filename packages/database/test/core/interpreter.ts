// The meaning of the seven instructions, as naively as it can be written. It shares nothing with the evaluator.
import { match } from "ts-pattern";

const MOST_ROWS = 5000;

/** The program meets one of the language's runtime errors. */
export class RuntimeError extends Error {}
/** The result depends on the order of rows, which is free, or takes too long to work out in this way. */
export class NoVerdict extends Error {}

function fail(cause) {
  throw new RuntimeError(cause);
}

const checked = (value) => (BigInt.asIntN(64, value) === value ? value : fail("overflow"));
const divisor = (value) => (value === 0n ? fail("division by zero") : value);

const OPERATORS = {
  "+": (left, right) => checked(left + right),
  "-": (left, right) => checked(left - right),
  "*": (left, right) => checked(left * right),
  "/": (left, right) => checked(left / divisor(right)),
  mod: (left, right) => left % divisor(right),
  "=": (left, right) => left === right,
  "<>": (left, right) => left !== right,
  "<": (left, right) => left < right,
  "<=": (left, right) => left <= right,
  ">": (left, right) => left > right,
  ">=": (left, right) => left >= right,
};

class Interpreter {
  nodes = new Map();
  edges = new Map();
  columns = [];
  rows = [{}];
  /** By node id: the first id that the same instruction gave. Ids with the same first one can change places. */
  firstSibling = [];

  run(instruction) {
    match(instruction)
      .with({ kind: "ActOnNode" }, ({ act, variable, labels }) => {
        if (act === "create") this.createNodes(variable.text, labels.name);
        else this.matchNodes(variable.text, labels.name);
        this.columns.unshift(variable.text);
      })
      .with({ kind: "ActOnRel", act: "create" }, () => this.createEdges(instruction))
      .with({ kind: "ActOnRel", act: "match" }, () =>
        this.keep((row) => this.edges.has(keyOf(edgeOf(instruction, row)))),
      )
      .with({ kind: "DeleteNode" }, ({ variable }) => this.deleteNodes(variable.text))
      .with({ kind: "DeleteRel" }, ({ relation }) => {
        for (const row of this.rows) this.edges.delete(keyOf(edgeOf(relation, row)));
      })
      .with({ kind: "Return" }, ({ projection }) => {
        this.columns = projection.items.map(({ expression }) => expression.name);
      })
      .with({ kind: "Where" }, ({ condition }) => this.keep((row) => this.value(condition, row)))
      .with({ kind: "Set" }, () => this.set(instruction))
      .exhaustive();
  }

  node(id) {
    return this.nodes.get(id) ?? fail("removed node");
  }

  keep(test) {
    this.rows = this.rows.filter(test);
  }

  createNodes(name, label) {
    const first = this.firstSibling.length;
    this.rows = this.rows.map((row, at) => {
      const id = first + at;
      this.nodes.set(id, { id, labels: [label], properties: {} });
      this.firstSibling.push(first);
      return { ...row, [name]: id };
    });
  }

  matchNodes(name, label) {
    const nodes = [...this.nodes.values()].filter(({ labels }) => labels[0] === label);
    if (this.rows.length * nodes.length > MOST_ROWS) throw new NoVerdict();
    this.rows = this.rows.flatMap((row) => nodes.map(({ id }) => ({ ...row, [name]: id })));
  }

  createEdges(relation) {
    for (const row of this.rows) {
      const edge = edgeOf(relation, row);
      this.node(edge.source);
      this.node(edge.target);
      this.edges.set(keyOf(edge), edge);
    }
  }

  deleteNodes(name) {
    for (const row of this.rows) this.nodes.delete(row[name]);
    for (const [key, { source, target }] of this.edges)
      if (!this.nodes.has(source) || !this.nodes.has(target)) this.edges.delete(key);
    this.columns = this.columns.filter((column) => column !== name);
  }

  set({ subject, name, value }) {
    const writes = this.rows.map((row) => [this.node(row[subject.name]), this.value(value, row)]);
    for (const [node, item] of writes) node.properties[name.text] = item;
    if (writes.some(([node, item]) => node.properties[name.text] !== item)) throw new NoVerdict();
  }

  value(expression, row) {
    const valueOfPart = (part) => this.value(part, row);
    switch (expression.kind) {
      case "literal":
        return expression.value;
      case "attribute":
        return this.node(row[expression.subject.name]).properties[expression.name.text] ?? fail("unset attribute");
      case "logical":
        return expression.operands[expression.operator === "and" ? "every" : "some"](valueOfPart);
      default:
        return expression.links.reduce(
          (left, { operator, operand }) => OPERATORS[operator](left, valueOfPart(operand)),
          valueOfPart(expression.first),
        );
    }
  }
}

function edgeOf({ source, labels, target }, row) {
  return { source: row[source.text], label: labels.name, target: row[target.text] };
}

function keyOf({ source, label, target }) {
  return `${source} ${label} ${target}`;
}

/** The final graph, and the table with node ids in its rows. */
export function interpret(instructions) {
  const interpreter = new Interpreter();
  for (const instruction of instructions) interpreter.run(instruction);
  const { nodes, edges, columns, rows, firstSibling } = interpreter;
  const table = rows.map((row) => columns.map((column) => row[column]));
  return { nodes: [...nodes.values()], edges: [...edges.values()], columns, rows: table, firstSibling };
}
