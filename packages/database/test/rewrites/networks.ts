/** The labels at the ends of each relation, unless a network has strays. */
export const RELATIONS = [
  { name: "R", source: "A", target: "A" },
  { name: "S", source: "A", target: "B" },
  { name: "T", source: "B", target: "A" },
];

/** `edges` is of R. An adjacency keeps up to 256 in its delta alone, and some step of a plan must make more than `rows`. */
export const SIZES = {
  small: { nodes: 9, edges: 14, mostHops: 4, rows: 50 },
  large: { nodes: 75, edges: 420, mostHops: 2, rows: 4096 },
};

/** `k` is a key, `i` an int and `f` a float whose sums are exact. `o` may be missing. */
function nodeText(dice, k, labels) {
  const optional = k < 3 || dice.chance(60) ? `, o: ${dice.between(-2, 2)}` : "";
  return `(n${k}${labels} {k: ${k}, i: ${dice.between(0, 3)}, f: ${dice.between(0, 7)}.25${optional}})`;
}

/** Reads every adjacency, so that later writes wait in its delta. */
const READ_ALL = "MATCH (a)-[e]-(b) RETURN count(e.w)";

/** Scripts that make a graph, which may or may not have loops, parallel edges, stray labels and recent writes. */
export function randomNetwork(dice, { nodes, edges }) {
  const [hasLoops, hasParallels, hasStrays] = [35, 50, 30].map((percent) => dice.chance(percent));
  const keys = Array.from({ length: nodes }, (_, k) => k);
  const labelOf = (k) => (k % 3 === 2 ? "B" : "A");
  const labelsOf = (k) => (hasStrays && k > 2 && dice.chance(25) ? dice.pick(["", ":A:B", ":C"]) : `:${labelOf(k)}`);
  const nodeWith = (label) => {
    const fitting = keys.filter((k) => labelOf(k) === label || (hasStrays && k > 2));
    // The first is a hub.
    return dice.chance(20) ? fitting[0] : dice.pick(fitting);
  };
  const taken = new Set();
  const edgesOf = (relation, count, write) =>
    dice
      .list(count, count, () => [nodeWith(relation.source), nodeWith(relation.target)])
      .filter(([source, target]) => {
        const key = `${source} ${relation.name} ${target}`;
        return (hasLoops || source !== target) && (hasParallels || !taken.has(key)) && taken.add(key);
      })
      .map(([source, target]) => write(source, `-[:${relation.name} {w: ${dice.between(0, 3)}}]->`, target));
  const first = RELATIONS.flatMap((relation, at) =>
    edgesOf(relation, at === 0 ? edges : edges >> 2, (source, edge, target) => `(n${source})${edge}(n${target})`),
  );
  const added = (source, edge, target) => `MATCH (a {k: ${source}}), (b {k: ${target}}) CREATE (a)${edge}(b)`;
  const recent = [
    ...RELATIONS.flatMap((relation) => edgesOf(relation, 2, added)),
    `MATCH ()-[e]->() WHERE id(e) % 11 = ${dice.between(0, 10)} AND id(e) < 60 DELETE e`,
    `MATCH (n {k: ${dice.between(3, nodes - 1)}}) DETACH DELETE n`,
    "MATCH (a {k: 0})-[e:R]->(b) DELETE e CREATE (b)-[:R {w: 1 / (a.k * 0)}]->(a)",
    ...(hasStrays ? [`MATCH (n {k: ${dice.between(3, nodes - 1)}}) REMOVE n:A SET n:B`] : []),
  ];
  return [
    `CREATE ${[...keys.map((k) => nodeText(dice, k, labelsOf(k))), ...first].join(", ")}`,
    ...(dice.chance(50) ? [READ_ALL, ...dice.some(recent, 50)] : []),
  ];
}
