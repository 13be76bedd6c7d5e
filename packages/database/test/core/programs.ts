const LABELS = ["A", "B", "C"];
const ATTRIBUTES = { i: "int", j: "int", s: "string", b: "bool" };
const COMPARISONS = ["=", "=", "<>", "<", "<=", ">", ">="];
const STRINGS = ['""', '"a"', '"B"', '"ab"', '"\\uffff"', '"😀"'];
const LARGE_INTS = ["2147483648", "9007199254740993", "9223372036854775807"];
/** With few names, some are declared again after `return` or `delete` has freed them. */
const NAMES = ["a", "b", "c", "d", "e", "order", "count"];
const MOST_MATCHED_NODES = 4;

/** Writes a core program that is well typed, except that it may read an attribute that nothing has set. */
class ProgramWriter {
  scope = new Map();
  matchedNodes = 0;

  constructor(readonly dice) {
    this.labels = LABELS.slice(0, dice.between(1, 3));
    this.attributes = new Map(this.labels.map((label) => [label, dice.some(Object.keys(ATTRIBUTES), 75)]));
    const triples = this.labels.flatMap((source) =>
      this.labels.flatMap((target) => ["r", "q"].map((label) => ({ source, label, target }))),
    );
    this.relations = dice.some(triples, 70);
  }

  program() {
    const clauses = [...this.population(), this.patterns("match"), ...this.dice.list(1, 5, () => this.clause())];
    return [this.schema(), ...clauses].join("\n");
  }

  schema() {
    const nodeTypes = [...this.attributes].map(
      ([label, names]) => `(:${label} {${names.map((name) => `${name} ${ATTRIBUTES[name]}`).join(", ")}})`,
    );
    const relationTypes = this.relations.map(({ source, label, target }) => `(:${source})-[:${label}]->(:${target})`);
    return (this.dice.chance(50) ? [...nodeTypes, ...relationTypes] : [...relationTypes, ...nodeTypes]).join(" ");
  }

  /** Mostly more nodes than the planner would leave a pattern as written for. */
  population() {
    const { dice } = this;
    const size = dice.pick([1, 3, 6, 10, 10]) * this.labels.length;
    const nodes = dice.list(size, size, (at) => [`n${at}`, this.labels[at % this.labels.length]]);
    const setPercent = dice.pick([100, 100, 100, 90]);
    const assignments = nodes.flatMap(([name, label]) =>
      dice
        .some(this.attributes.get(label), setPercent)
        .map((key) => `${name}.${key} = ${this.literal(ATTRIBUTES[key])}`),
    );
    this.scope = new Map(nodes);
    const arcs = dice.list(2 * size, 5 * size, () => this.arc()).filter(Boolean);
    this.scope = new Map();
    const created = [...nodes.map(([name, label]) => `(${name}: ${label})`), ...arcs];
    return [`create ${created.join(", ")}`, `set ${assignments.join(", ")}`, "return"];
  }

  clause() {
    const { dice } = this;
    const where = () => `where ${this.expression("bool", 2)}`;
    const match = () => this.patterns("match");
    return dice.either(
      match,
      match,
      where,
      where,
      () => this.patterns("create"),
      () => `set ${dice.list(0, 2, () => this.assignment()).filter(Boolean)}`,
      () => this.deletion(),
      () => this.projection(),
    );
  }

  patterns(act) {
    return `${act} ${this.dice.list(1, this.dice.pick([1, 2]), () => this.pattern(act)).filter(Boolean)}`;
  }

  pattern(act) {
    let label = this.dice.pick(this.labels);
    let text = this.node(act, label);
    for (let hops = this.dice.pick([0, 0, 1, 1, 2]); text && hops > 0; hops--) {
      const relation = this.dice.pick(this.relations.filter(({ source }) => source === label));
      const next = relation && this.node(act, relation.target);
      if (!next) break;
      text += `-[:${relation.label}]->${next}`;
      label = relation.target;
    }
    return text;
  }

  node(act, label) {
    const bound = this.variableOf(label);
    const fresh = this.dice.pick(NAMES.filter((name) => !this.scope.has(name)));
    const isFull = !fresh || (act === "match" && this.matchedNodes >= MOST_MATCHED_NODES);
    if (isFull || (bound && this.dice.chance(15))) return bound && `(${bound})`;
    if (act === "match") this.matchedNodes++;
    this.scope.set(fresh, label);
    return `(${fresh}: ${label})`;
  }

  variableOf(label) {
    return this.dice.pick([...this.scope.keys()].filter((name) => this.scope.get(name) === label));
  }

  arc() {
    const relation = this.dice.pick(this.relations);
    const [source, target] = [relation?.source, relation?.target].map((label) => this.variableOf(label));
    return source && target && `(${source})-[:${relation.label}]->(${target})`;
  }

  deletion() {
    const arc = this.dice.chance(60) && this.arc();
    if (arc) return `delete ${arc}`;
    const name = this.dice.pick([...this.scope.keys()]);
    if (!this.scope.delete(name)) return "match";
    return this.dice.pick([`delete ${name}`, `delete (${name})`]);
  }

  projection() {
    const kept = this.dice.some([...this.scope], 70);
    this.scope = new Map(this.dice.chance(50) ? kept : kept.toReversed());
    return `return ${[...this.scope.keys()]}`;
  }

  assignment() {
    const type = this.dice.pick(Object.values(ATTRIBUTES));
    const target = this.attribute(type);
    return target && `${target} = ${this.expression(type, this.dice.between(0, 2))}`;
  }

  attribute(type) {
    const reads = [...this.scope].flatMap(([name, label]) =>
      this.attributes.get(label).flatMap((key) => (ATTRIBUTES[key] === type ? [`${name}.${key}`] : [])),
    );
    return this.dice.pick(reads);
  }

  literal(type) {
    const { dice } = this;
    if (type === "int") return dice.chance(4) ? dice.pick(LARGE_INTS) : String(dice.between(0, 4));
    return dice.pick(type === "bool" ? ["true", "false"] : STRINGS);
  }

  expression(type, depth) {
    const { dice } = this;
    if (depth === 0 || type === "string" || dice.chance(type === "int" ? 50 : 10))
      return (dice.chance(70) && this.attribute(type)) || this.literal(type);
    const joined = (operandType, operators, operandDepth, most) =>
      `(${dice.list(2, most, () => this.expression(operandType, operandDepth)).reduce((left, right) => `${left} ${dice.pick(operators)} ${right}`)})`;
    if (type === "int") return joined("int", ["+", "-", "-", "*", "/", "mod"], depth - 1, 3);
    if (dice.chance(35)) return joined("bool", ["and", "or"], depth - 1, 3);
    const operandType = dice.pick(["int", "int", "string", "bool"]);
    return joined(operandType, COMPARISONS, 1, operandType === "bool" ? 3 : 2);
  }
}

export function randomProgram(dice) {
  return new ProgramWriter(dice).program();
}
