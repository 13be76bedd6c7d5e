import { RELATIONS } from "./networks.js";

/** Writes chains, stars and cycles with the consumers that let a planner count, merge or skip rows. */
export class ShapeWriter {
  nodes = [];
  edges = [];
  names = 0;

  constructor(
    readonly dice,
    readonly dialect,
    readonly mostHops,
  ) {}

  query() {
    const { dice } = this;
    return dice.either(
      () => `${this.match()} ${this.consumer()}`,
      () => `${this.match()} ${this.consumer()}`,
      () => `${this.chain()} return ${dice.pick(["count(*)", `distinct ${this.nodes.at(-1).name}.i`])}`,
      () => `${this.cycle()} ${dice.chance(50) ? "return count(*)" : this.consumer()}`,
      () => `${this.search()} ${this.setConsumer()}`,
      () => this.nested(),
      () => `${this.search("p = any shortest ", 20)} return ${this.nodes[0].name}, ${this.nodes[1].name}, length(p)`,
    );
  }

  /** A new node, and its text. */
  node(label) {
    const node = { name: `n${this.names++}`, label };
    this.nodes.push(node);
    const { dice } = this;
    const odd = this.dialect === "cypher" && dice.chance(25);
    return { ...node, text: `(${node.name}${odd ? dice.pick(["", "", ":A", ":B", ":A|C", ":!B"]) : `:${label}`})` };
  }

  /** An edge that fits the label of a node, and if given, that of the far one. */
  edge(near, far, length = "") {
    const { dice } = this;
    const ways = RELATIONS.flatMap(({ name, source, target }) => [
      { name, from: source, to: target, ends: ["-", "->"] },
      { name, from: target, to: source, ends: ["<-", "-"] },
    ]).filter(({ from, to }) => from === near && (far ?? to) === to);
    const { name, to, ends } = dice.pick(ways);
    const [left, right] = dice.chance(20) ? ["-", "-"] : ends;
    const variable = !length && dice.chance(35) ? `e${this.names++}` : "";
    if (variable) this.edges.push(variable);
    const label = this.dialect === "cypher" && dice.chance(15) ? dice.pick(["", ":R|S", ":S|T"]) : `:${name}`;
    return { text: `${left}[${variable}${label}${length}]${right}`, to };
  }

  hopFrom(near, far) {
    const edge = this.edge(near.label, far);
    return `(${near.name})${edge.text}${this.node(edge.to).text}`;
  }

  link(near, far) {
    return `(${near.name})${this.edge(near.label, far.label).text}(${far.name})`;
  }

  /** Hops from the nodes in scope, or from a new one. */
  match(mostHops = this.mostHops) {
    const { dice, nodes } = this;
    const start = nodes.length === 0 ? [this.node(dice.pick(["A", "A", "B"])).text] : [];
    const hops = dice.list(1, Math.min(3, mostHops), () =>
      this.hopFrom(dice.chance(60) ? nodes.at(-1) : dice.pick(nodes)),
    );
    const last = nodes.at(-1);
    const other = dice.pick(nodes.filter((node) => node.label === "A" || last.label === "A"));
    const closing = other && dice.chance(25) ? [this.link(other, last)] : [];
    return this.clause([...start, ...hops, ...closing]) + this.where();
  }

  chain() {
    const start = this.node("A").text;
    const hops = this.dice.list(2, this.mostHops, () => this.hopFrom(this.nodes.at(-1), "A"));
    return this.clause([start, ...hops], 70);
  }

  cycle() {
    const first = this.node("A");
    const hops = [this.hopFrom(first, "A"), this.hopFrom(this.nodes.at(-1))];
    return this.clause([first.text, ...hops, this.link(first, this.nodes.at(-1))], 50) + this.where();
  }

  search(opening = this.dice.pick(["", "p = "]), percentPinned = 60) {
    const { dice } = this;
    const lengths = this.mostHops > 2 ? ["*1..3", "*0..2", "*..4", "*2..3", "*1..1"] : ["*1..2", "*0..2"];
    const [start, edge, end] = [this.node("A"), this.edge("A", "A", dice.pick(lengths)), this.node("A")];
    const mode = opening + dice.pick(["", "", "", "walk ", "trail ", "acyclic "]);
    const pins = dice.some([start, end], percentPinned).map(({ name }) => `${name}.k = ${dice.pick([0, 1, 3, 4])}`);
    const target = pins.length === 0 && dice.chance(30) ? `(${start.name}) match ${end.text}` : end.text;
    return `match ${mode}${start.text}${edge.text}${target}${pins.length > 0 ? ` where ${pins.join(" and ")}` : ""}`;
  }

  /** In Cypher, the edges of one clause must differ and those of two need not. */
  clause(patterns, percentApart = 20) {
    return `match ${patterns.join(this.dice.chance(percentApart) ? " match " : ", ")}`;
  }

  where() {
    const { dice, nodes, edges } = this;
    const last = nodes.at(-1);
    const [some, alike] = [nodes, nodes.filter(({ label }) => label === last.label)].map((all) => dice.pick(all).name);
    const choices = [
      `${alike} <> ${last.name}`,
      `${last.name} <> ${nodes.find(({ label }) => label === last.label).name}`,
      `id(${some}) < id(${last.name})`,
      `${some}.i ${dice.pick(["<", "<>", "<="])} ${last.name}.i`,
      `${nodes[0].name}.i > 0`,
      `${some}.k in [0, 1, 2, 4]`,
      `6 / ${some}.i > 2`,
      ...(edges.length > 0 ? [`${dice.pick(edges)}.w > 0`] : []),
      ...(edges.length > 1 && this.dialect === "cypher" ? [`${edges[0]} <> ${edges.at(-1)}`] : []),
    ];
    const conditions = dice.some(choices, 12);
    return conditions.length > 0 ? ` where ${conditions.join(" and ")}` : "";
  }

  /** Early nodes come up more often, which leaves the late ones unread. */
  someNode() {
    return (this.dice.chance(60) ? this.nodes[0] : this.dice.pick(this.nodes)).name;
  }

  consumer() {
    const { dice } = this;
    const aggregate = (_at, node = this.someNode()) =>
      dice.pick([
        "count(*)",
        `count(${dice.pick([...this.nodes.map(({ name }) => name), ...this.edges])})`,
        `count(${this.nodes.at(-1).name}.k)`,
        `count(${node}.o)`,
        `count(distinct ${node})`,
        `sum(${node}.${dice.pick(["i", "f", "o"])})`,
        `sum(${node}.i + 9007199254740) % 1000`,
        `avg(${node}.${dice.pick(["i", "f", "o"])})`,
        `max(${node}.f)`,
        `size(collect(${node}.i))`,
      ]);
    const totals = () => {
      const keys = dice.list(0, 1, () => `${this.someNode()}${dice.pick(["", ".i", ".o"])}`);
      return `return ${[...keys, ...dice.list(1, 2, aggregate)].map((item, at) => `${item} as c${at}`).join(", ")}`;
    };
    return dice.either(totals, totals, totals, totals, this.setConsumer.bind(this), this.topRows.bind(this));
  }

  setConsumer() {
    const [node, last] = [this.someNode(), this.nodes.at(-1).name];
    return `return ${this.dice.pick([
      `distinct ${node}`,
      `distinct ${node}.k as x, ${last}.k as y`,
      `count(distinct ${last})`,
      `${node}.i, min(${node}.k)`,
    ])}`;
  }

  /** Rows that tie in the order are equal. */
  topRows() {
    const node = this.someNode();
    const page = `${this.dice.pick(["", "skip 2 "])}limit ${this.dice.pick([1, 5, 40])}`;
    return `return ${node}.i as i, ${node}.k as k, ${node}.f * 2 as f, ${node}.o as o order by i desc, k ${page}`;
  }

  nested() {
    const { dice } = this;
    const outer = this.mostHops > 2 && dice.chance(50) ? this.match(1) : `match ${this.node("A").text}`;
    const maybe = dice.chance(25) ? ` optional ${this.match(1)}` : "";
    const [key, outside] = [
      `${this.nodes[0].name}.k`,
      [...this.nodes.map(({ name }) => name), ...this.edges].join(", "),
    ];
    const inner = this.match(maybe ? 1 : 2);
    return `${outer}${maybe} ${dice.either(
      () => `return ${key}, count { ${inner} } as ways`,
      () => `with * where ${dice.pick(["", "not "])}exists { ${inner} } return ${key}`,
      () => `optional ${inner} return ${key}, count(${this.nodes.at(-1).name})`,
      () => `call (${outside}) { ${inner} return count(*) as ways } return ${key}, ways`,
      () => `${inner} return count(*)`,
    )}`;
  }
}
