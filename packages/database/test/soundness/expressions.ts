import { AGGREGATES, FUNCTIONS } from "@minigql/typechecker/internal";
import { ATTRIBUTES } from "./schemas.js";

const LITERALS = {
  bool: ["true", "false"],
  int: ["0", "1", "2", "3", "-1"],
  float: ["0.5", "2.0", "1"],
  string: ['"Ada"', '"7"', '""', '"true"', '"day"'],
  date: ['date("2024-02-29")'],
  datetime: ['datetime("2024-02-29T10:00Z")'],
  localdatetime: ['localdatetime("2024-02-29T10:00")'],
  time: ['time("10:00Z")'],
  localtime: ['localtime("10:00")'],
  duration: ['duration("P1DT2H")'],
  list: ["[]", "[1, 2]", '["x"]', "[1, 2.5]", "[1, null]", "[0.5]"],
  map: ["{year: 2020}", "{days: 1}", '{year: "x"}', "{days: 0.5}"],
};
const INTS = { kind: "list", element: { kind: "int" } };
const COMMON_KINDS = "bool int int float string string date duration list list node".split(" ");
const OPERATORS = {
  bool: [
    "bool and bool",
    "bool or bool",
    "bool xor bool",
    "int < float",
    "int in list",
    "string contains string",
    "date >= date",
  ],
  int: ["int + int", "int - int", "int * int", "int / int", "int % int"],
  float: ["float + int", "int * float", "float / float", "int ^ int", "float % int"],
  string: ["string + string"],
  date: ["date + duration", "date - duration"],
  datetime: ["datetime + duration"],
  duration: ["duration + duration", "duration * float", "duration / int"],
  list: ["list + list", "list + int", "string + list"],
};

/** Expressions over a scope of `{name, type}`. They aim at a kind, but ignore null, and now and then miss on purpose. */
export class Expressions {
  constructor(
    private readonly dice,
    readonly scope,
  ) {}

  with(name, type) {
    return new Expressions(this.dice, [...this.scope, { name, type }]);
  }

  fresh() {
    return `v${this.dice.between(0, 9999)}`;
  }

  named(...kinds) {
    return this.scope.filter(({ type }) => kinds.includes(type.kind));
  }

  /** The variables, and the attributes and fields that they seem to have. */
  places() {
    return this.scope.flatMap(({ name, type }) => {
      const fields = type.fields
        ? Array.from(type.fields, ([key, { kind }]) => [key, kind])
        : (type.labels ?? []).flatMap((label) => Object.entries(ATTRIBUTES[label] ?? {}));
      return [{ text: name, kind: type.kind }, ...fields.map(([key, kind]) => ({ text: `${name}.${key}`, kind }))];
    });
  }

  any(depth = 2) {
    return this.of(this.dice.pick(COMMON_KINDS), depth);
  }

  leaf(kind) {
    const { dice } = this;
    const places = this.places().filter((place) => place.kind === kind || place.kind === "number");
    if (places.length > 0 && (dice.chance(70) || !LITERALS[kind])) return dice.pick(places).text;
    return dice.chance(3) ? "null" : dice.pick(LITERALS[kind] ?? ["null"]);
  }

  of(kind, depth = 2) {
    const { dice } = this;
    if (dice.chance(2)) return this.any(0);
    if (depth === 0 || dice.chance(25)) return this.leaf(kind);
    const of = (other) => this.of(other, depth - 1);
    const operation = (shape) => () => {
      const [left, operator, right] = shape.split(" ");
      return `(${of(left)} ${operator} ${of(right)})`;
    };
    const returning = Object.keys(FUNCTIONS).filter((name) => FUNCTIONS[name].returns.kind === kind);
    return dice.either(
      () => `coalesce(${of(kind)}, ${of(kind)})`,
      () => `case when ${this.condition(depth - 1)} then ${of(kind)} ${dice.chance(75) ? `else ${of(kind)}` : ""} end`,
      () => this.guarded(kind),
      () =>
        dice.either(
          () => `[${of(kind)}, ${of(kind)}][${of("int")}]`,
          () => `{f: ${of(kind)}}.f`,
          () => `case ${of("int")} when 1 then ${of(kind)} else ${of(kind)} end`,
          () =>
            this.over(
              (item, list, inner) =>
                `reduce(s = ${of(kind)}, ${item} in ${list} | ${inner.with("s", kind === "list" ? INTS : { kind }).of(kind, 1)})`,
            ),
        ),
      ...(returning.length > 0 ? [() => this.call(dice.pick(returning), depth - 1)] : []),
      ...(OPERATORS[kind] ? [operation(dice.pick(OPERATORS[kind]))] : []),
      ...this.formsOf(kind, of),
    );
  }

  formsOf(kind, of) {
    const { dice } = this;
    const forms = {
      bool: [
        () => this.condition(1),
        () => this.subquery((match) => `exists { ${match} }`),
        () =>
          this.over(
            (item, list, inner) =>
              `${dice.pick(["all", "any", "none", "single"])}(${item} in ${list} where ${inner.condition(1)})`,
          ),
      ],
      int: [() => this.subquery((match) => `count { ${match} }`), () => `${of("date")}.year`, () => `(- ${of("int")})`],
      list: [
        () => `[${dice.list(1, 2, () => of(dice.pick(["int", "float"]))).join(", ")}]`,
        () => `${of("list")}[${of("int")}..${of("int")}]`,
        () => this.over((item, list, inner) => `[${item} in ${list} where ${inner.condition(1)} | ${inner.any(1)}]`),
        () => this.subquery((match, inner) => `collect { ${match} return ${inner.any(1)} }`),
      ],
      map: [() => `{f: ${this.any(1)}, g: ${this.any(1)}}`, () => `${this.leaf("node")} {.name, .age}`],
    };
    return forms[kind] ?? [];
  }

  over(make) {
    const lists = this.named("list");
    const { name, type } =
      lists.length > 0 && this.dice.chance(70) ? this.dice.pick(lists) : { name: this.of("list", 1), type: INTS };
    const item = this.fresh();
    return make(item, name, this.with(item, type.element));
  }

  subquery(make) {
    const [name, label] = [this.fresh(), this.dice.pick(["P", "C"])];
    const inner = this.with(name, { kind: "node", labels: [label] });
    const from = this.named("node").length > 0 ? `(${this.dice.pick(this.named("node")).name}) -[:likes]- ` : "";
    return make(`match ${from}(${name}: ${label}) where ${inner.condition(0)}`, inner);
  }

  /** A test for null, of which some forms prove that the place has a value and some only seem to. */
  nullTest(place) {
    const other = () => this.leaf("bool");
    return this.dice.either(
      () => `${place} is not null`,
      () => `${place} is not null`,
      () => `${place} is null`,
      () => `not (${place} is null)`,
      () => `${place} = ${place}`,
      () => `(${place} is not null ${this.dice.pick(["and", "or", "xor"])} ${other()})`,
      () => `not (${place} is null ${this.dice.pick(["and", "or"])} ${other()})`,
      () => `not (${place} in [])`,
      () => `exists(${place})`,
    );
  }

  /** A test of a node's labels, of which some forms narrow its type. */
  labelTest() {
    const { dice } = this;
    const node = this.leaf("node");
    const test = () => `${node}:${dice.pick(["P", "C", "T", "P|T", "P&T", "!P"])}`;
    return dice.either(
      test,
      test,
      () => `not ${test()}`,
      () => `${test()} ${dice.pick(["and", "or"])} ${test()}`,
      () => `${test()} ${dice.pick(["and", "or"])} ${this.of("bool", 1)}`,
    );
  }

  guarded(kind) {
    const place = this.leaf(kind);
    const branches = [place, this.leaf(kind)];
    if (this.dice.chance(40)) branches.reverse();
    return `case when ${this.nullTest(place)} then ${branches[0]} else ${branches[1]} end`;
  }

  condition(depth = 1) {
    const kind = this.dice.pick(COMMON_KINDS);
    return `(${this.dice.either(
      () => this.nullTest(this.leaf(kind)),
      () => this.nullTest(this.leaf(kind)),
      () => `${this.of(kind, depth)} ${this.dice.pick(["<>", "<>", "=", "<="])} ${this.of(kind, depth)}`,
      () => this.of("bool", depth),
      () => this.labelTest(),
    )})`;
  }

  call(name, depth = 1) {
    const { dice } = this;
    const { parameters } = FUNCTIONS[name] ?? AGGREGATES[name];
    const count = dice.between(parameters.filter(({ optional }) => !optional).length, parameters.length);
    const args = parameters
      .slice(0, count)
      .map(({ accepts }) => (accepts === "any" ? this.any(depth) : this.of(dice.pick(accepts), depth)));
    return `${name}(${AGGREGATES[name] && dice.chance(20) ? "distinct " : ""}${args.join(", ")})`;
  }

  /** Something to put in a column. */
  value() {
    const { dice } = this;
    const typedByArguments = Object.keys(FUNCTIONS).filter((name) => typeof FUNCTIONS[name].returns === "function");
    return dice.either(
      () => this.any(),
      () => this.any(0),
      () => this.of("map", 1),
      () => this.call(dice.pick(Object.keys(FUNCTIONS))),
      () => this.call(dice.pick(typedByArguments)),
    );
  }

  aggregate() {
    return this.call(this.dice.pick(Object.keys(AGGREGATES)));
  }
}
