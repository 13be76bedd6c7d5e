import type { Diagnostic, Problem } from "@minigql/diagnostics";
import {
  EMPTY_SCHEMA,
  type Graph,
  type IndexDefinition,
  parseTemporal,
  type Schema,
  TEMPORAL_KINDS,
  typeIdentity,
  type Value,
} from "@minigql/graph/internal";
import type { Cell } from "../cells/cell.js";
import type { TextHints } from "../cells/column-type.js";
import { diagnoseInput, type Place } from "../faults.js";
import type { Source } from "../sources/source.js";
import type { Row } from "../tables/elements.js";
import type { Header } from "../tables/header.js";
import { TableLoader } from "../tables/table-loader.js";
import type { OpenTable, TableStyle, TableTarget } from "../tables/target.js";
import { readText } from "../text/decode.js";
import { AttributeTypes } from "./attribute-types.js";
import { Keys } from "./keys.js";
import { Origins } from "./origins.js";
import { TextAttribute } from "./text-attribute.js";

type Element = "node" | "edge";

function identitiesIn(schema: Schema): Set<string> {
  return new Set([...schema.nodeTypes, ...schema.relationTypes].map(typeIdentity));
}

function declaredPart(schema: Schema, except: ReadonlySet<string> = new Set()): Schema {
  const counts = (type: Schema["nodeTypes"][number]): boolean => type.declared && !except.has(typeIdentity(type));
  const asWritten = <Type extends Schema["nodeTypes"][number]>(type: Type): Type => ({
    ...type,
    attributes: type.attributes
      .filter((attribute) => !attribute.inferred)
      .map(({ hasGaps: _, ...attribute }) => attribute),
  });
  return {
    nodeTypes: schema.nodeTypes.filter(counts).map(asWritten),
    relationTypes: schema.relationTypes.filter(counts).map(asWritten),
  };
}

/** What the readers of one import share: the graph, the keys, where each element came from, and the warnings. */
export class Loader implements TableTarget {
  readonly warnings: Diagnostic[] = [];
  readonly keys: Keys;
  /** The declarations that the graph had before the import. */
  readonly declared: AttributeTypes;
  private readonly declaredIdentities: ReadonlySet<string>;
  private readonly origins: Record<Element, Origins[]> = { node: [], edge: [] };
  private readonly indexes: IndexDefinition[] = [];
  private impliedIds?: TextAttribute;
  private readonly firstIds: Record<Element, number>;
  /** The declarations that the files must meet in full. A file that records a type itself may have gaps in it. */
  private demanded: Schema;

  /** `declarations` are about to replace those of the same types in the graph. */
  constructor(
    readonly graph: Graph,
    declarations: Schema = EMPTY_SCHEMA,
  ) {
    const kept = declaredPart(graph.schema(), identitiesIn(declarations));
    const schema: Schema = {
      nodeTypes: [...kept.nodeTypes, ...declarations.nodeTypes],
      relationTypes: [...kept.relationTypes, ...declarations.relationTypes],
    };
    this.demanded = schema;
    this.firstIds = { node: graph.nodes.nextId, edge: graph.edges.nextId };
    this.declared = new AttributeTypes(graph, schema);
    this.declaredIdentities = identitiesIn(schema);
    this.keys = new Keys(graph, (node) => this.placeOf("node", node));
  }

  warn(problem: Problem, place: Place): void {
    this.warnings.push(diagnoseInput(problem, place, "warning"));
  }

  readText(source: Source): AsyncGenerator<string> {
    return readText(source, (problem) => this.warn(problem, { file: source.name }));
  }

  openTable(row: Row, header: Header, file: string, style?: TableStyle): OpenTable {
    return new TableLoader(row, header, this, file, style);
  }

  /** Where to note the lines of the elements that a file is adding. */
  originsIn(file: string, element: Element): Origins {
    const all = this.origins[element];
    if (all.at(-1)?.file !== file) all.push(new Origins(file));
    return all[all.length - 1];
  }

  placeOf(element: Element, id: number): Place | undefined {
    for (const origins of this.origins[element]) {
      const line = origins.lineOf(id);
      if (line !== undefined) return { file: origins.file, line };
    }
    return undefined;
  }

  textAttribute(element: Element, name: string, hints: TextHints = {}): TextAttribute {
    const { declared } = this;
    return new TextAttribute(this.graph.table(element), name, {
      ...hints,
      declaredType: declared.mentions(element, name) ? (id) => declared.of(element, id).get(name) : undefined,
      warn: (problem, id) => this.warn(problem, this.placeOf(element, id) as Place),
    });
  }

  /** A string as the date or time that a declaration makes it, for formats that have no such types. */
  asDeclared(element: Element, id: number, name: string, value: Value): Value {
    const kind = typeof value === "string" ? this.declared.of(element, id).get(name)?.kind : undefined;
    const temporal = TEMPORAL_KINDS.find((temporal) => temporal === kind);
    return temporal ? parseTemporal(temporal, String(value)) : value;
  }

  /** Adds a node that only an edge mentions. */
  implyNode(key: Cell, label: string | undefined, { file, line }: Required<Place>): number {
    const { nodes } = this.graph;
    const id = nodes.add(nodes.codeFor(label === undefined ? [] : [label]));
    nodes.keys.set(id, String(key));
    this.originsIn(file, "node").note(id, line);
    this.impliedIds ??= this.textAttribute("node", "id");
    this.impliedIds.set(id, key);
    return id;
  }

  /** Takes over the declarations and indexes that a file records. Those that the graph has already win. */
  adopt(schema: Schema, indexes: readonly IndexDefinition[]): void {
    this.graph.declare(declaredPart(schema, this.declaredIdentities));
    this.demanded = declaredPart(this.demanded, identitiesIn(declaredPart(schema)));
    for (const index of indexes) this.indexes.push(index);
  }

  /** Does what has to wait for the last file. */
  finish(): void {
    this.impliedIds?.store();
    this.graph.requireImported(this.firstIds, this.demanded);
    for (const index of this.indexes) {
      if (!this.graph.indexes.some(({ name }) => name === index.name)) this.graph.addIndex(index);
    }
  }
}
