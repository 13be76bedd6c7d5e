import type { Item } from "./naive.js";

/** Gives a number from 0 up to, but without, the limit. */
export type Dice = (limit: number) => number;

const TYPES = { x: "integer", y: "integer", s: "string", f: "boolean" };
const VALUES = {
  x: [1n, 2n, 3n, -2n, null],
  y: [1n, 2n, 0n, 5n],
  s: ["a", "ab", "n1", "", null],
  f: [true, false, null],
};

/** A small graph with loops, parallel relationships, nulls and absent fields, in which every name is used. */
export function randomGraph(dice: Dice): Item[] {
  const pick = (choices) => choices[dice(choices.length)];
  const fields = () =>
    new Map(
      Object.keys(TYPES)
        .filter(() => dice(5) > 0)
        .map((name) => [name, pick(VALUES[name])]),
    );
  const nodes = Array.from({ length: 2 + dice(3) }, (_, at) => ({
    id: `n${at}`,
    labels: at === 0 ? ["A", "B"] : pick([[], ["A"], ["B"]]),
    fields: fields(),
  }));
  const edges = Array.from({ length: 2 + dice(6) }, (_, at) => ({
    from: pick(nodes),
    to: pick(nodes),
    labels: [["T", "U"][at] ?? pick(["T", "U"])],
    fields: fields(),
  }));
  return [...nodes, ...edges];
}

/** Each element under a header of its own, with the fields in the order of their names. */
export function recordsOf(items: readonly Item[]): string[] {
  return items.map(({ id, labels, from, to, fields }) => {
    const cells = [...fields.keys()].sort().map((name) => {
      const value = fields.get(name);
      return [`${name}:${TYPES[name] ?? "integer"}`, typeof value === "string" ? `"${value}"` : String(value)];
    });
    const all = from
      ? [[":START_ID", from.id], ...cells, [":END_ID", to.id], [":TYPE", labels[0]]]
      : [[":ID", id], ...cells, ...(labels.length > 0 ? [[":LABEL", labels.join(";")]] : [])];
    return [0, 1].map((line) => all.map((cell) => cell[line]).join(", ")).join("\n");
  });
}

export function fileOf(items: readonly Item[]): string {
  return [":ID, x:integer, y:integer, s:string, f:boolean", ...recordsOf(items)].join("\n");
}

/** A program that passes the checks. */
export function randomProgram(dice: Dice): string {
  const pick = (...choices) => choices[dice(choices.length)];
  const one = (...makers) => pick(...makers)();
  const some = (make, most, separator = ", ") => Array.from({ length: 1 + dice(most) }, make).join(separator);
  const [nodes, edges] = [new Set(["a"]), new Set<string>()];
  const declare = (known, name) => known.add(name) && name;
  const [node, any] = [() => pick(...nodes), () => pick(...nodes, ...edges)];
  const [label, type, direction] = [() => pick("A", "B"), () => pick("T", "U"), () => pick("Positive", "Negative")];
  const number = () => `${any()}.${pick("x", "y")}`;
  const comparator = () => pick("==", "==", "!=", "<", "<=", ">", ">=");
  const text = () => pick(`${any()}.s`, `id(${node()})`, '"a"');
  const integer = (depth = 2) =>
    depth === 0 || dice(3) > 0
      ? pick(number(), number(), number(), "2", "-1")
      : pick(`(${integer(depth - 1)} ${pick("+", "-", "*", "/")} ${integer(depth - 1)})`, `-${number()}`);
  const test = (depth = 2) =>
    one(
      () => `${integer()} ${comparator()} ${integer()}`,
      () => `${number()} ${comparator()} ${integer()}`,
      () => `${text()} ${comparator()} ${text()}`,
      () => pick(`${any()}.f`, `exists(${any()})`, `exists(${number()})`, `${number()} == null`, `${text()} IS NULL`),
      () => pick(`${node()}:${label()}`, `NOT ${label()} IN labels(${node()})`, `NOT n1 IN id(${node()})`),
      () => `${text()} =~ '${pick("^a", "^a*.", "^[a-n].?$", "^a?b")}'`,
      () => `EACH ${number()} ${comparator()} ${number()} BY ${type()} ${direction()}`,
      () => (depth === 0 ? "true" : `(${test(depth - 1)} ${pick("AND", "OR", "OR")} ${test(depth - 1)})`),
      () => (depth === 0 ? "false" : `(${test(depth - 1)}) == ${pick("false", `${any()}.f`)}`),
    );
  const update = () =>
    one(
      () => `FILL ${any()}.${pick("x WITH 7", "z {integer}", "z WITH -1", "s")}`,
      () => `EACH ${number()} ${pick("+", "-", "*", "=")} ${number()} BY ${type()} ${direction()}`,
    );
  const regroup = () => pick(`collect(${node()})`, `collect(${node()} + ${node()})`, `inter(${node()} + ${node()})`);
  const place = () => `(${dice(4) ? declare(nodes, pick("a", "b", "c", "d")) : ""}${pick("", "", `:${label()}`)})`;
  const arrow = (inside) => pick(`-[${inside}]->`, `<-[${inside}]-`);
  const step = () => arrow(`${dice(2) ? declare(edges, pick("r", "q")) : ""}${pick("", `:${type()}`)}`) + place();
  const path = () => place() + (dice(3) ? some(step, 1 + dice(2), "") : "");
  const end = () => pick(`(${node()})`, `(${node()})`, `(:${label()})`);
  const item = () =>
    one(
      update,
      () => `${number()} = ${integer()}`,
      () => `${number()} * 2 + ${integer()}`,
      () => `${any()}.f = ${test()}`,
    );
  const merge = () => {
    const [start, finish, pairs] = [end(), end(), pick("", ` {x: ${integer()}}`, " {z: integer, f: true}")];
    const variable = edges.has("m") || dice(2) ? "" : declare(edges, "m");
    return `MERGE ${start}${arrow(`${variable}:${pick("T", "V")}${pairs}`)}${finish}`;
  };
  const clause = () =>
    one(
      () => `MATCH ${some(path, 2)}`,
      () => `${pick("", "OPTION ")}MATCH ${path()}`,
      () => `OPTION MATCH ${path()}`,
      () => `WHERE ${test()}`,
      () => `WHERE ${some(() => one(test, update, regroup), 2, " AND ")}`,
      () => `SET ${some(item, 2)}`,
      merge,
      () => pick(`DELETE ${some(any, 2)}`, `MERGE BY {${type()}, ${pick("T", "V")}} ${direction()}`),
    );
  const opening = `MATCH (a)${dice(2) ? step() : ""}, ${path()}`;
  const clauses = some(clause, 5, "\n");
  const result = dice(4) ? some(() => pick(any(), any(), number()), 3) : "";
  return `IMPORT "g.n4j"\n${opening}\n${clauses}\nRETURN ${result}`;
}
