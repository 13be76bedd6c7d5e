import type { Properties } from "@minigql/graph";
import { inputError } from "../api/input-error.js";
import type { GraphObjects } from "../files/inputs.js";
import type { Subgraph } from "../reports/subgraph.js";
import { isObject, type Members } from "./members.js";

/** What graphology's `Graph.from` and `graph.import` take. */
export interface GraphologyData {
  options: { type: "mixed" | "directed" | "undirected"; multi: boolean; allowSelfLoops: boolean };
  attributes: Properties;
  nodes: { key: string; attributes: Properties }[];
  edges: { source: string; target: string; attributes: Properties; undirected?: boolean }[];
}

/** graphology knows only attributes, so these stand for the rest. */
const [LABELS, KEY, LABEL] = [":labels", ":key", ":label"];

function attributesWith(structure: Properties, properties: Properties): Properties {
  const taken = [LABELS, KEY, LABEL].find((name) => Object.hasOwn(properties, name));
  if (taken) throw inputError("InvalidArgument", `\`toGraphology\` needs the name \`${taken}\`, but a property has it`);
  return { ...structure, ...properties };
}

/** Nodes go by their keys if each has a different one, and else by their ids. `import` takes the result back. */
export function toGraphology(subgraph: Subgraph): GraphologyData {
  if (!Array.isArray(subgraph?.nodes) || !Array.isArray(subgraph.edges))
    throw inputError("InvalidArgument", "`toGraphology` takes `{ nodes, edges }`, as `await db.subgraph()` gives");
  const { nodes, edges } = subgraph;
  const byKey = new Set(nodes.flatMap(({ key }) => key ?? [])).size === nodes.length;
  const names = new Map(nodes.map(({ id, key }) => [id, String(byKey ? key : id)]));
  const nameOf = (id: number): string => {
    const name = names.get(id);
    if (name === undefined) throw inputError("MissingNode", `an edge ends at node ${id}, which is not among the nodes`);
    return name;
  };
  const undirectedCount = edges.filter(({ undirected }) => undirected).length;
  const pairs = edges.map(({ source, target, undirected }) =>
    undirected ? `${Math.min(source, target)}-${Math.max(source, target)}` : `${source}>${target}`,
  );
  return {
    // Many of graphology's algorithms refuse a mixed graph or a multigraph, so it is neither unless it has to be.
    options: {
      type: undirectedCount === 0 ? "directed" : undirectedCount === edges.length ? "undirected" : "mixed",
      multi: new Set(pairs).size < edges.length,
      allowSelfLoops: true,
    },
    attributes: {},
    nodes: nodes.map(({ id, key, labels, properties }) => ({
      key: nameOf(id),
      attributes: attributesWith({ [LABELS]: [...labels], ...(key !== undefined && { [KEY]: key }) }, properties),
    })),
    edges: edges.map(({ source, target, label, undirected, properties }) => ({
      source: nameOf(source),
      target: nameOf(target),
      attributes: attributesWith({ [LABEL]: label }, properties),
      ...(undirected && { undirected }),
    })),
  };
}

function attributesOf(element: Members): Members {
  return isObject(element.attributes) ? element.attributes : {};
}

/** graphology makes up a key for an edge that was given none. */
function withoutMadeUpKey(edge: Members): Members {
  return typeof edge.key === "string" && /^geid_\d+_\d+$/.test(edge.key) ? { ...edge, key: undefined } : edge;
}

/** What `toGraphology` made, in the form of a subgraph again. Other objects keep their form. */
export function withoutGraphology(objects: GraphObjects): GraphObjects {
  const { nodes, edges } = objects;
  if (!nodes.every(isObject) || !Array.isArray(edges) || !edges.every(isObject)) return objects;
  if (!nodes.some((node) => LABELS in attributesOf(node))) return { ...objects, edges: edges.map(withoutMadeUpKey) };
  const ids = new Map(nodes.map(({ key }, id) => [String(key), id]));
  return {
    ...objects,
    nodes: nodes.map((node, id) => {
      const { [LABELS]: labels, [KEY]: key, ...properties } = attributesOf(node);
      // A node without the attribute for labels was added in graphology, and has only the key that it got there.
      return { id, labels: labels ?? [], key: labels ? key : String(node.key), properties };
    }),
    edges: edges.map((edge) => {
      const { [LABEL]: label, ...properties } = attributesOf(edge);
      const [source, target] = [edge.source, edge.target].map((key) => ids.get(String(key)) ?? key);
      return { source, target, label, undirected: edge.undirected, properties };
    }),
  };
}
