/** Small enough to list every trail. */
export function randomGraph(dice) {
  const size = dice.between(2, 7);
  const node = () => dice.between(0, size - 1);
  const edges = dice.list(2, Math.min(size + 3, 8), (id) => ({
    id,
    source: node(),
    target: node(),
    label: id < 2 ? ["r", "s"][id] : dice.pick(["r", "r", "s"]),
    w: dice.pick([1, 1, 2]),
  }));
  return { size, edges };
}

/** In Cypher. Each node has its id as the attribute `k`. */
export function scriptOf({ size, edges }) {
  const nodes = Array.from({ length: size }, (_, id) => `(n${id}:N {k: ${id}})`);
  const links = edges.map(({ source, target, label, w }) => `(n${source})-[:${label} {w: ${w}}]->(n${target})`);
  return `CREATE ${[...nodes, ...links].join(", ")}`;
}

export function randomHop(dice, leastLengths) {
  const least = dice.pick(leastLengths);
  return {
    direction: dice.pick(["right", "left", "either"]),
    labels: dice.pick([["r"], ["r", "s"], ["r", "s"]]),
    weight: dice.chance(15) ? 1 : undefined,
    least,
    most: dice.chance(40) ? Infinity : least + dice.between(0, 3),
  };
}

export function hopText({ direction, labels, weight, least, most }, variable = "") {
  const inside = `${variable}:${labels.join("|")}*${least}..${most === Infinity ? "" : most}`;
  const attributes = weight === undefined ? "" : ` {w: ${weight}}`;
  return `${direction === "left" ? "<" : ""}-[${inside}${attributes}]-${direction === "right" ? ">" : ""}`;
}

/** Conditions on the ends `a` and `b`, which make a search start from one, the other or both. */
export const END_CONDITIONS = {
  true: () => true,
  "a.k = 0": (start) => start === 0,
  "b.k = 1": (_, end) => end === 1,
  "a.k = 0 and b.k = 1": (start, end) => start === 0 && end === 1,
  "a.k = 1 and b.k = 1": (start, end) => start === 1 && end === 1,
  "a = b": (start, end) => start === end,
  "a.k < b.k": (start, end) => start < end,
};

/** Conditions on the path `p`: of each edge, of each node and of the whole. */
export const PATH_CONDITIONS = {
  true: () => true,
  "all(e IN relationships(p) WHERE e.w = 1)": ({ edges }) => edges.every(({ w }) => w === 1),
  "none(e IN relationships(p) WHERE type(e) = 's')": ({ edges }) => edges.every(({ label }) => label !== "s"),
  "all(n IN nodes(p) WHERE n.k <> 2)": ({ nodes }) => !nodes.includes(2),
  "none(n IN nodes(p) WHERE n.k > b.k)": ({ nodes }) => nodes.every((id) => id <= nodes.at(-1)),
  "all(e IN relationships(p) WHERE e.w > a.k)": ({ nodes, edges }) => edges.every(({ w }) => w > nodes[0]),
  "any(e IN relationships(p) WHERE e.w = 2)": ({ edges }) => edges.some(({ w }) => w === 2),
  "any(n IN nodes(p) WHERE n.k = 2)": ({ nodes }) => nodes.includes(2),
  "length(p) > 1": ({ edges }) => edges.length > 1,
  "length(p) % 2 = 0": ({ edges }) => edges.length % 2 === 0,
};
