import { Expressions } from "./expressions.js";
import { ATTRIBUTES } from "./schemas.js";

const NODE_LABELS = ["P", "P", "C"];
const REQUIRED = { P: ["name", "height", "tags", "ok"], C: ["name", "size"], likes: ["since"], T: ["rank"], knows: [] };

function attributeValue(dice, terms, label, name) {
  if (name === "id") return String(dice.between(3, 9999));
  if (name === "tags" && dice.chance(80)) return `[${terms.of("string", 0)}]`;
  return terms.of(ATTRIBUTES[label][name], dice.between(0, 1));
}

/** Most of the required attributes, and some of the others. */
function attributes(dice, terms, label) {
  const names = Object.keys(ATTRIBUTES[label]).filter(
    (name) => name === "id" || dice.chance(REQUIRED[label].includes(name) ? 85 : 15),
  );
  const entries = names.map((name) => `${name}: ${attributeValue(dice, terms, label, name)}`);
  return entries.length > 0 ? ` {${entries.join(", ")}}` : "";
}

function node(dice, terms, percentBound = 50) {
  const bound = terms.named("node");
  if (bound.length > 0 && dice.chance(percentBound)) return `(${dice.pick(bound).name})`;
  return `(${terms.fresh()}: ${dice.pick([...NODE_LABELS, "P|C", "P|C", "%", "!C", "P&T", "C|T"])})`;
}

function pattern(dice, terms) {
  const [from, to, edge, path] = [node(dice, terms, 70), node(dice, terms, 15), terms.fresh(), terms.fresh()];
  const relation = dice.pick(["likes", "likes", "knows", "likes|knows"]);
  const arrow = (inside = "") =>
    dice.pick(["-[@]->", "-[@]->", "<-[@]-", "-[@]-"]).replace("@", `${edge}: ${relation}${inside}`);
  const quantifier = dice.pick(["+", "*", "{1,2}", "{0,1}"]);
  return dice.either(
    () => node(dice, terms, 0),
    () => `${from} ${arrow()} ${to}`,
    () => `${path} = ${from} ${arrow()} ${to}`,
    () => `${from} -[:${relation}]->${quantifier} ${to}`,
    () => `${path} = ${dice.pick(["acyclic", "any shortest", "all shortest"])} ${from} ${arrow()}${quantifier} ${to}`,
    () =>
      `${path} = cheapest ${from} ${arrow(` cost ${dice.pick([`${edge}.since`, `coalesce(${edge}.stars, 1)`, "0.5"])}`)}${quantifier} ${to}`,
    () => `${from} (${node(dice, terms, 0)} ${arrow()} ${node(dice, terms, 0)}){0,2} ${to}`,
  );
}

function place(dice, terms) {
  const elements = terms.named("node", "edge").filter(({ type }) => type.labels?.length > 0);
  const { name, type } = dice.pick(elements.length > 0 ? elements : [{ name: "nothing", type: { labels: ["P"] } }]);
  const label = dice.pick(type.labels.map((other) => (other === "knows" ? "likes" : other)));
  return { name, label, attribute: dice.pick(Object.keys(ATTRIBUTES[label])) };
}

function assignment(dice, terms) {
  const { name, label, attribute } = place(dice, terms);
  if (dice.chance(15)) return `${name} ${dice.pick(["=", "+="])} ${attributes(dice, terms, label)}`;
  if (dice.chance(4)) return `${name} += ${place(dice, terms).name}`;
  if (dice.chance(12)) return `${name}: ${dice.pick(["P", "C", "T"])}`;
  return `${name}.${attribute} = ${dice.chance(15) ? "null" : attributeValue(dice, terms, label, attribute)}`;
}

function write(dice, terms) {
  const [name, label, relation] = [terms.fresh(), dice.pick(NODE_LABELS), dice.pick(["likes", "likes", "knows"])];
  const made = () => `(${name}: ${label}${attributes(dice, terms, label)})`;
  const link = () => `${node(dice, terms, 100)} -[${terms.fresh()}: ${relation}${attributes(dice, terms, relation)}]->`;
  const merged = new Expressions(dice, [{ name, type: { kind: "node", labels: [label] } }]);
  return dice.either(
    () => `create ${made()}`,
    () => `create ${link()} ${dice.chance(50) ? made() : node(dice, terms, 100)}`,
    () => `merge ${made()} on ${dice.pick(["create", "match"])} set ${assignment(dice, merged)}`,
    () => `merge ${link()} ${node(dice, terms, 100)}`,
    () => `set ${dice.list(1, 2, () => assignment(dice, terms)).join(", ")}`,
    () => `set ${assignment(dice, terms)}`,
    () => {
      const target = place(dice, terms);
      return dice.chance(15) ? `delete ${target.name}` : `remove ${target.name}.${target.attribute}`;
    },
  );
}

function items(dice, terms) {
  const kept = dice.some(terms.scope, 60).map(({ name }) => name);
  const isGrouped = dice.chance(35);
  const made = dice.list(1, 2, () => `${isGrouped ? terms.aggregate() : terms.value()} as ${terms.fresh()}`);
  const all = [...(isGrouped && dice.chance(50) ? [] : kept), ...made];
  const order = dice.chance(15) ? ` order by ${made[0].split(" ").at(-1)} limit ${dice.between(0, 4)}` : "";
  return `${dice.chance(10) ? "distinct " : ""}${all.join(", ")}${order}`;
}

function union(dice, terms) {
  const [name, kind] = [terms.fresh(), dice.pick(["int", "float", "string", "list", "node"])];
  const branch = () => terms.subquery((match, inner) => `${match} return ${inner.of(kind, 1)} as ${name}`);
  return `${branch()} union ${dice.pick(["", "all"])} ${branch()}`;
}

/** A clause that may or may not check after those that gave `terms` its scope. */
export function randomClause(dice, terms) {
  if (terms.scope.length === 0 && dice.chance(70)) return `match ${pattern(dice, terms)}`;
  const call = (body) => `${dice.chance(25) ? "optional " : ""}call (*) { ${body} }`;
  return dice.either(
    () => `match ${pattern(dice, terms)}`,
    () => `optional match ${pattern(dice, terms)}${dice.chance(40) ? ` where ${terms.condition()}` : ""}`,
    () => `where ${terms.condition()}`,
    () => `where ${terms.nullTest(terms.any(0))}`,
    () => `where ${terms.labelTest()}`,
    () => `with ${items(dice, terms)}`,
    () => `with *, ${terms.value()} as ${terms.fresh()}`,
    () => `unwind ${terms.of("list", 1)} as ${terms.fresh()}`,
    () => write(dice, terms),
    () => write(dice, terms),
    () => write(dice, terms),
    () => terms.over((item, list, inner) => `foreach (${item} in ${list} | ${write(dice, inner)})`),
    () =>
      dice.either(
        () => call(union(dice, terms)),
        () => call(terms.subquery((match, inner) => `${match} ${write(dice, inner)}`)),
        () => call(terms.subquery((match, inner) => `${match} return ${inner.aggregate()} as ${terms.fresh()}`)),
        () => `call graph.degree("P", "knows") yield node as ${terms.fresh()}, degree as ${terms.fresh()}`,
      ),
  );
}

/** Reads many of the places in scope, so that a wrong belief about one of them shows. */
export function randomReturn(dice, terms) {
  if (dice.chance(30)) return `return ${items(dice, terms)}`;
  const texts = [...dice.some(terms.places(), 50).map(({ text }) => text), terms.value()];
  return `return ${texts.map((text, at) => `${text} as c${at}`).join(", ")}`;
}
