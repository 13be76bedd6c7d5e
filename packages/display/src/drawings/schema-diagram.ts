import type { Attribute, Schema } from "@minigql/graph";
import { printAttributeType } from "@minigql/graph/internal";
import { assertDrawable, type Detail, type Diagram } from "./diagram.js";

function detailsOf(attributes: readonly Attribute[]): Detail[] {
  return attributes.map(({ name, type, optional }) => [name, printAttributeType(type) + (optional ? "?" : "")]);
}

/** A card for each node type and a link for each relation type. Throws a `Fault` if there are too many to draw. */
export function schemaDiagram({ nodeTypes, relationTypes }: Schema): Diagram {
  assertDrawable({ nodeCount: nodeTypes.length, edgeCount: relationTypes.length });
  const ids = new Map(nodeTypes.map(({ label }, id) => [label, id]));
  return {
    cards: nodeTypes.map(({ label, attributes }, id) => ({
      id,
      title: label,
      subtitle: "",
      caption: label,
      details: detailsOf(attributes),
    })),
    links: relationTypes.flatMap((relation) => {
      const [source, target] = [ids.get(relation.source), ids.get(relation.target)];
      if (source === undefined || target === undefined) return [];
      return [{ source, target, title: relation.label, directed: true, details: detailsOf(relation.attributes) }];
    }),
  };
}
