import { createHash } from "node:crypto";

const ROUNDS = 2;

function digest(text) {
  return createHash("sha1").update(text).digest("base64");
}

/**
 * A result without what the order of rows may change: which of the nodes that one instruction created has which id.
 * Such a node is known by its attributes and by the edges and rows that it is in. Any other node keeps its id.
 */
export function fingerprint({ nodes, edges, columns, rows }, firstSibling) {
  const names = firstSibling.map((first) => `#${first}`);
  for (const { id, labels, properties } of nodes) {
    const attributes = Object.entries(properties).map(([key, value]) => `${key}: ${typeof value} ${value}`);
    names[id] += ` ${labels} {${attributes.sort()}}`;
  }
  const links = [
    ...edges.map(({ source, label, target }) => ({ kind: label, ids: [source, target] })),
    ...rows.map((ids) => ({ kind: "row", ids })),
  ];
  const spell = ({ kind, ids }, colours) => `${kind}(${ids.map((id) => colours[id])})`;
  let colours = names;
  for (let round = 0; round < ROUNDS; round++) {
    const surroundings = names.map(() => []);
    for (const link of links) {
      const text = spell(link, colours);
      for (const [place, id] of link.ids.entries()) surroundings[id].push(`${place} ${text}`);
    }
    colours = names.map((name, id) => digest(`${name} ${surroundings[id].sort()}`));
  }
  return {
    columns,
    nodes: nodes.map(({ id }) => names[id]).sort(),
    links: links.map((link) => spell(link, names)).sort(),
    shape: digest(colours.toSorted().join()),
  };
}
