import { STRINGS, VALUES } from "./graphs.js";

const COMPARISONS = ["=", "=", "=", "<>", "<", "<=", ">", ">="];

export function nodeLabels(dice) {
  return dice.chance(75) ? "" : dice.pick([":A", ":A", ":B", ":C", ":A:B", ":A|C"]);
}

export function arrow(dice, inside) {
  return dice.pick([`-[${inside}]->`, `<-[${inside}]-`, `-[${inside}]-`]);
}

export function edgeLabels(dice) {
  return dice.pick(["", "", "", ":R", ":R", ":S", ":R|S"]);
}

/** The names in a scope, which maps each to `node`, `edge`, `edges`, `path` or `value`, that are of one of the kinds. */
export function namesOf(scope, ...kinds) {
  return [...scope.keys()].filter((name) => kinds.includes(scope.get(name)));
}

export function randomValue(dice, scope) {
  const name = dice.pick([...scope.keys()]);
  const kind = scope.get(name);
  if (kind === "value") return name;
  if (kind === "path") return `length(${name})`;
  if (kind === "edges") return `size(${name})`;
  return dice.chance(15) ? `id(${name})` : `${name}.${dice.pick(["i", "i", "m", "m", "s", "f"])}`;
}

function subquery(dice, scope, depth) {
  const nodes = namesOf(scope, "node");
  const inner = `x${depth}`;
  const step = `(${dice.pick(nodes)})${arrow(dice, edgeLabels(dice) + dice.pick(["", "", "*1..2"]))}`;
  const body = () => {
    const condition = randomPredicate(dice, new Map([...scope, [inner, "node"]]), depth - 1);
    return `${step}(${inner}${nodeLabels(dice)}) WHERE ${condition}`;
  };
  return dice.either(
    () => `${dice.pick(["NOT", `${simpleTest(dice, scope)} AND`])} ${step}(${dice.pick([...nodes, "", ":A"])})`,
    () => `EXISTS { MATCH ${body()} }`,
    () => `COUNT { MATCH ${body()} } ${dice.pick(COMPARISONS)} ${dice.between(0, 2)}`,
    () => `size([${body()} | 1]) > 1`,
  );
}

function simpleTest(dice, scope) {
  const value = () => randomValue(dice, scope);
  const constant = () => dice.pick([...VALUES, "0", "1", "2", "3", "null"]);
  const node = () => dice.pick(namesOf(scope, "node"));
  return dice.either(
    () => `${value()} ${dice.pick(COMPARISONS)} ${constant()}`,
    () => `${constant()} ${dice.pick(COMPARISONS)} ${value()}`,
    () => `${value()} ${dice.pick(COMPARISONS)} ${value()}`,
    () => `${node()}.${dice.pick(["i", "m"])} = ${value()}`,
    () => `${value()} IN [${dice.list(0, 5, () => (dice.chance(80) ? constant() : value()))}]`,
    () => `id(${node()}) IN [${dice.list(1, 6, () => dice.pick([dice.between(-1, 11), constant()]))}]`,
    () => `id(${node()}) = ${dice.pick([dice.between(0, 4), "1.0", value()])}`,
    () => `${value()} IS ${dice.pick(["", "NOT "])}NULL`,
    () => `${node()}.${dice.pick(["s", "m"])} ${dice.pick(["STARTS WITH", "CONTAINS"])} ${dice.pick(STRINGS)}`,
    () => `${node()}:${dice.pick(["A", "B", "C"])}`,
    () => `${node()} ${dice.pick(["=", "<>", "<>"])} ${node()}`,
    () => dice.pick([`6 / ${node()}.i > 2`, `${node()}.i + ${node()}.f < 3`]),
  );
}

/** A condition that may be true, false or null, and that fails on a few rows. The scope must hold a node. */
export function randomPredicate(dice, scope, depth = 2) {
  if (depth === 0 || dice.chance(45)) return simpleTest(dice, scope);
  const operand = () => `(${randomPredicate(dice, scope, depth - 1)})`;
  return dice.either(
    () => `${operand()} AND ${operand()}`,
    () => `${operand()} ${dice.pick(["OR", "OR", "XOR"])} ${operand()}`,
    () => `NOT ${operand()}`,
    () => subquery(dice, scope, depth),
  );
}
