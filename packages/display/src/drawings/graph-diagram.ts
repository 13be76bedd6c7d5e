import type { Edge, Node, Properties } from "@minigql/graph";
import type { Table } from "../tables/table.js";
import { identify, toLiteral, toText } from "../values/literal.js";
import { assertDrawable, type Detail, type Diagram } from "./diagram.js";
import { idsOnPathsIn } from "./returned-nodes.js";

export interface Subgraph {
  readonly nodes: readonly Node[];
  /** Those with an end outside `nodes` are not drawn. */
  readonly edges: readonly Edge[];
}

/** The attributes that usually name a node, best first. */
const NAMING_ATTRIBUTES = ["name", "title", "label", "code"];

function captionOf({ id, key, properties }: Node): string {
  const entries = Object.entries(properties);
  const names = NAMING_ATTRIBUTES.map((wanted) => entries.find(([name]) => name.toLowerCase() === wanted)?.[1]);
  const anyText = entries.find(([, value]) => typeof value === "string")?.[1];
  return toText(names.find((name) => name !== undefined) ?? key ?? anyText ?? `#${id}`);
}

function detailsOf(properties: Properties): Detail[] {
  return Object.entries(properties).map(([name, value]) => [name, toLiteral(value)]);
}

/** A card for each node and a link for each edge, with the paths of a result highlighted. Throws a `Fault` if there are too many. */
export function graphDiagram({ nodes, edges }: Subgraph, result?: Table): Diagram {
  assertDrawable({ nodeCount: nodes.length, edgeCount: edges.length });
  const ids = new Set(nodes.map((node) => node.id));
  const onPaths = result && idsOnPathsIn(result);
  return {
    cards: nodes.map((node) => ({
      id: node.id,
      title: node.labels.join(":"),
      subtitle: identify(node),
      caption: captionOf(node),
      details: detailsOf(node.properties),
      highlighted: onPaths?.nodes.has(node.id),
    })),
    links: edges
      .filter(({ source, target }) => ids.has(source) && ids.has(target))
      .map(({ id, source, target, label, undirected, properties }) => ({
        source,
        target,
        title: label,
        directed: !undirected,
        details: detailsOf(properties),
        highlighted: onPaths?.edges.has(id),
      })),
  };
}
