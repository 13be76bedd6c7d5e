import { arrow, edgeLabels, namesOf, nodeLabels, randomPredicate, randomValue } from "./predicates.js";

/** They keep the number of rows small. */
const MOST_NODES = 5;
const MOST_REPETITIONS = 2;

/** Writes read-only Cypher whose rows, as a bag, do not depend on the order of evaluation. */
export class QueryWriter {
  scope = new Map();
  names = 0;
  nodes = 0;
  repetitions = 0;

  constructor(readonly dice) {}

  /** Clauses that leave at least one node in scope. */
  clauses() {
    const { dice } = this;
    const next = () =>
      dice.either(
        () => this.filtered(this.match()),
        () => this.filtered(`OPTIONAL ${this.match()}`),
        () => this.filtered(`WITH ${this.projection()}`),
        () => this.filtered(`UNWIND [1, 2.0, 'a', null] AS ${this.declare("value")} ${this.match()}`),
      );
    return [this.filtered(this.match()), ...dice.list(0, 2, next)].join("\n");
  }

  filtered(clause) {
    return this.dice.chance(40) ? `${clause} WHERE ${this.predicate()}` : clause;
  }

  predicate() {
    return randomPredicate(this.dice, this.scope);
  }

  declare(kind) {
    const name = `${kind[0]}${this.names++}`;
    this.scope.set(name, kind);
    return name;
  }

  match() {
    const earlierEdges = namesOf(this.scope, "edge");
    return `MATCH ${this.dice.list(1, this.dice.pick([1, 1, 2]), () => this.pattern(earlierEdges)).join(", ")}`;
  }

  pattern(earlierEdges) {
    const { dice } = this;
    const start = this.node(this.scope.size > 0);
    const text = start + dice.list(0, 2, () => this.edge(earlierEdges) + this.node(true)).join("");
    return dice.chance(20) ? `${this.declare("path")} = ${text}` : text;
  }

  node(mayBeAnonymous) {
    const { dice } = this;
    const bound = dice.pick(namesOf(this.scope, "node"));
    if (bound && (this.nodes >= MOST_NODES || dice.chance(10))) return `(${bound}${nodeLabels(dice)})`;
    this.nodes++;
    const name = mayBeAnonymous && dice.chance(25) ? "" : this.declare("node");
    return `(${name}${nodeLabels(dice)}${this.attributes()})`;
  }

  edge(earlierEdges) {
    const { dice } = this;
    if (earlierEdges.length > 0 && dice.chance(35)) return arrow(dice, earlierEdges.pop() + edgeLabels(dice));
    const repeats = dice.chance(25) && this.repetitions++ < MOST_REPETITIONS;
    const length = repeats ? dice.pick(["*0..1", "*1..2", "*2", "*..3", "*0..2", "*2..3", "*0"]) : "";
    const name = dice.chance(50) ? this.declare(repeats ? "edges" : "edge") : "";
    return arrow(dice, name + edgeLabels(dice) + length + this.attributes());
  }

  attributes() {
    return this.dice.chance(5) ? ` {${this.dice.pick(["i", "m"])}: ${this.dice.pick(["1", "1.0", "2"])}}` : "";
  }

  projection() {
    const { dice, scope } = this;
    const node = dice.pick(namesOf(scope, "node"));
    const kept = [...scope].filter(([name]) => name === node || dice.chance(50));
    const values = dice.list(0, 1, () => randomValue(dice, scope));
    const aggregates = dice.chance(35) ? dice.list(1, 2, () => this.aggregate()) : [];
    this.scope = new Map(kept);
    const items = [
      ...kept.map(([name]) => name),
      ...[...values, ...aggregates].map((item) => `${item} AS ${this.declare("value")}`),
    ];
    return `${dice.chance(30) ? "DISTINCT " : ""}${items.join(", ")}`;
  }

  aggregate() {
    const { dice, scope } = this;
    const value = randomValue(dice, scope);
    const name = dice.pick([...scope.keys()]);
    const node = dice.pick(namesOf(scope, "node"));
    return dice.pick([
      "count(*)",
      `count(${name})`,
      `count(DISTINCT ${name})`,
      `count(DISTINCT ${value})`,
      `size(collect(${value}))`,
      `sum(${node}.i)`,
      `max(${node}.m)`,
      `min(${node}.s)`,
    ]);
  }

  query() {
    const { dice } = this;
    const clauses = this.clauses();
    const items = dice.either(
      () => "*",
      () => this.projection(),
      () => this.aggregate(),
    );
    return `${clauses}\nRETURN ${items}`;
  }
}
