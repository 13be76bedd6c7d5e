import { type AttributeType, formatValue } from "@minigql/graph";
import { NotGraphData } from "../../../faults.js";
import { MARK } from "../../../json/preamble.js";
import type { Loader } from "../../../load/loader.js";
import type { Source } from "../../../sources/source.js";
import { DocumentBuilder } from "../reading/builder.js";
import { typeNamed } from "../reading/declared-types.js";
import {
  addAside,
  type Fields,
  FLOAT,
  malformed,
  type NodeDraft,
  STRING,
  takeLabels,
  textOf,
} from "../reading/drafts.js";
import { NodeNest } from "../reading/node-nest.js";
import type { Element } from "../record.js";
import { readXml, type Tag, textVisitor, type Visitor } from "../syntax/xml.js";
import { AttributeTable, addTimes, TIMES, timeOf } from "./attributes.js";
import { addViz, isViz } from "./viz.js";

/** A mutual edge goes both ways, which is what an undirected one does in a query. */
function isUndirected(type: string): boolean {
  if (/^(?:directed|undirected|mutual)$/i.test(type)) return type.toLowerCase() !== "directed";
  throw malformed(`${formatValue(type)} is no type of edge`, "write `directed`, `undirected` or `mutual`");
}

function collect(tags: Tag[]): Visitor {
  return { child: (tag) => void tags.push(tag) };
}

class GexfReader implements Visitor {
  hasGraph = false;
  private readonly tables: Record<Element, AttributeTable> = { node: new AttributeTable(), edge: new AttributeTable() };
  private readonly nest: NodeNest;
  private undirected = true;
  private timeType?: AttributeType;

  constructor(private readonly builder: DocumentBuilder) {
    this.nest = new NodeNest(builder);
  }

  child({ name, attributes, line }: Tag): Visitor | undefined {
    if (name === "meta") return { child: (tag) => (tag.name === "keywords" ? this.keywords(tag) : undefined) };
    if (name !== "graph") return undefined;
    if (this.hasGraph) return void this.builder.skip("every graph after the first", line);
    const { defaultedgetype = "undirected", timeformat } = attributes;
    this.hasGraph = true;
    this.undirected = isUndirected(defaultedgetype);
    this.timeType = timeformat?.toLowerCase() === "datetime" ? undefined : typeNamed(timeformat);
    return { child: (tag) => this.section(tag) };
  }

  /** A GEXF graph has no attributes, so our record stands among the keywords. */
  private keywords({ line }: Tag): Visitor {
    return textVisitor((text) => {
      if (text.startsWith(`${MARK} {`)) this.builder.adopt(text.slice(MARK.length), line);
    });
  }

  private section(tag: Tag): Visitor | undefined {
    const each = (name: string, visit: (tag: Tag) => Visitor): Visitor => ({
      child: (inner) => (inner.name === name ? visit(inner) : this.skip(inner)),
    });
    if (tag.name === "nodes") return each("node", (node) => this.node(node));
    if (tag.name === "edges") return each("edge", (edge) => this.edge(edge));
    if (tag.name !== "attributes") return this.skip(tag);
    const { class: element = "node" } = tag.attributes;
    if (element !== "node" && element !== "edge") return undefined;
    return each("attribute", (attribute) => this.tables[element].declare(attribute));
  }

  private node(tag: Tag): Visitor {
    const { id = "", pid } = tag.attributes;
    const node: NodeDraft = { line: tag.line, name: id, fields: new Map() };
    this.nest.enter(node);
    return this.content("node", tag, node.fields, () => {
      if (pid !== undefined) addAside(node.fields, "parent", { text: pid, type: STRING });
      node.labels = takeLabels(node.fields);
      this.nest.leave();
    });
  }

  private edge(tag: Tag): Visitor {
    const { source = "", target = "", type, kind, weight } = tag.attributes;
    const undirected = type === undefined ? this.undirected : isUndirected(type);
    const fields: Fields = new Map();
    return this.content("edge", tag, fields, () => {
      if (weight !== undefined && textOf(fields, "weight") !== weight)
        addAside(fields, "weight", { text: weight, type: FLOAT });
      this.builder.addEdge({ line: tag.line, source, target, undirected, fields, label: kind });
    });
  }

  private content(element: Element, tag: Tag, fields: Fields, onEnd: () => void): Visitor {
    const [values, spells, parents, looks]: Tag[][] = [[], [], [], []];
    return {
      child: (inner) => {
        if (inner.name === "attvalues") return collect(values);
        if (inner.name === "spells" || inner.name === "slices") return collect(spells);
        if (inner.name === "parents") return collect(parents);
        return isViz(inner) ? void looks.push(inner) : this.section(inner);
      },
      end: () => {
        const { label } = tag.attributes;
        this.tables[element].fill(fields, values, this.timeType);
        if (label && textOf(fields, "label") !== label) addAside(fields, "label", { text: label, type: STRING });
        this.addLifetime(fields, tag, spells);
        for (const look of looks) addViz(fields, look);
        const parentIds = parents.map(({ attributes }) => attributes.for ?? null);
        if (parentIds.length > 0) addAside(fields, "parents", { text: parentIds, type: STRING });
        onEnd();
      },
    };
  }

  private addLifetime(fields: Fields, tag: Tag, spells: readonly Tag[]): void {
    for (const bound of TIMES) {
      const text = timeOf(tag, bound);
      if (text !== undefined) addAside(fields, bound, { text, type: this.timeType });
    }
    for (const name of ["timestamps", "intervals"]) {
      const text = tag.attributes[name];
      if (text !== undefined) addAside(fields, name, { text, type: STRING });
    }
    if (spells.length > 0) addTimes(fields, "spell", spells, this.timeType);
  }

  private skip({ name, line }: Tag): undefined {
    this.builder.skip(`every \`<${name}>\``, line);
    return undefined;
  }
}

export async function read(source: Source, loader: Loader): Promise<void> {
  const builder = new DocumentBuilder(loader, source.name);
  const reader = new GexfReader(builder);
  await readXml(source, loader, "gexf", reader);
  if (!reader.hasGraph) throw new NotGraphData("the GEXF has no `<graph>`");
  builder.finish();
}
