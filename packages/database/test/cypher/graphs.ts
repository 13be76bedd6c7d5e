export const VALUES = ["0", "1", "1", "2", "1.0", "2.5", "'a'", "'1'", "true", "[1]", "[1.0]", "9007199254740993"];
export const STRINGS = ["''", "'a'", "'ab'", "'b'"];

/** `i` is an int, `f` a float, `s` a string and `m` anything. Each may be missing. */
function attributes(dice) {
  const all = [
    `i: ${dice.between(0, 3)}`,
    `f: ${dice.pick(["0.0", "1.0", "1.5", "0.0 / 0.0"])}`,
    `s: ${dice.pick(STRINGS)}`,
    `m: ${dice.pick(VALUES)}`,
  ];
  return `{${dice.some(all, 75).join(", ")}}`;
}

/** A script that makes a graph with loops and parallel edges, and at times with indexes and with gaps among its ids. */
export function randomGraph(dice) {
  const labels = () => dice.some([":A", ":B", ":C"], 55).join("");
  const nodes = dice.list(3, 11, (at) => `(n${at}${labels()} ${attributes(dice)})`);
  const anyNode = () => dice.between(0, nodes.length - 1);
  let [source, target] = [0, 1];
  const edges = dice.list(nodes.length, nodes.length + 5, () => {
    if (dice.chance(85)) [source, target] = [anyNode(), anyNode()];
    return `(n${source})-[:${dice.pick(["R", "R", "S"])} ${attributes(dice)}]->(n${target})`;
  });
  const changes = [
    "CREATE INDEX FOR (n:A) ON (n.i)",
    "CREATE INDEX FOR (n:B) ON (n.m)",
    `MATCH (n) WHERE id(n) = ${anyNode()} DETACH DELETE n`,
    `MATCH ()-[e]->() WHERE id(e) = ${anyNode()} DELETE e`,
    "MATCH (n:C {i: 1}) SET n.i = 2, n:A REMOVE n:B, n.s",
  ];
  return [`CREATE ${[...nodes, ...edges].join(", ")}`, ...dice.some(changes, 30)].join(";\n");
}
