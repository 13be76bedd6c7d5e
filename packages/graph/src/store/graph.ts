import { Catalog } from "../schema/catalog.js";
import { groupEdges, groupNodes } from "../schema/grouping.js";
import { EMPTY_SCHEMA, type NodeType, type RelationType, type Schema } from "../schema/schema.js";
import { EdgeTable } from "./edge-table.js";
import type { ElementTable } from "./element-table.js";
import { type IndexDefinition, requireUnique } from "./indexes.js";
import { Neighbours } from "./neighbours.js";
import { NodeTable } from "./node-table.js";
import { UndoLog } from "./undo-log.js";

/** A property graph in memory, held in columns. */
export class Graph {
  private readonly log = new UndoLog();
  readonly nodes: NodeTable = new NodeTable(this.log);
  readonly edges: EdgeTable = new EdgeTable(this.log);
  private readonly nodeTypes = new Catalog<NodeType>(this.nodes, (ids) => groupNodes(this.nodes, ids), this.log);
  private readonly relationTypes = new Catalog<RelationType>(
    this.edges,
    (ids) => groupEdges(this.nodes, this.edges, ids),
    this.log,
  );
  private readonly neighbours = new Neighbours();
  private definitions: readonly IndexDefinition[] = [];
  private lastSchema: Schema = EMPTY_SCHEMA;

  table(element: "node" | "edge"): ElementTable {
    return element === "node" ? this.nodes : this.edges;
  }

  /**
   * Runs `work`, then checks its changes against the declarations and constraints. If either throws, the graph is
   * left as it was. Transactions do not overlap. Unless it `widens` the schema, as an import does, work under
   * declarations can add no type, and no attribute to a declared one.
   */
  async atomically<Result>(work: () => Result | Promise<Result>, { widens = true } = {}): Promise<Result> {
    if (!widens) this.schema();
    const [nodeEnd, edgeEnd] = [this.nodes.nextId, this.edges.nextId];
    this.log.begin();
    // New elements are cut off in one step, so adding one writes nothing to the log.
    this.log.record(() => {
      this.edges.truncate(edgeEnd);
      this.nodes.truncate(nodeEnd);
    });
    try {
      const result = await work();
      const closed = !widens && (this.nodeTypes.hasDeclarations || this.relationTypes.hasDeclarations);
      this.nodeTypes.checkChanges(
        this.definitions.filter((index) => index.unique && index.element === "node"),
        closed,
      );
      this.relationTypes.checkChanges(
        this.definitions.filter((index) => index.unique && index.element === "edge"),
        closed,
      );
      this.log.commit();
      return result;
    } catch (error) {
      this.log.rollback();
      throw error;
    }
  }

  /** The declared types, and inferred ones for the rest. Ask between transactions: what it has seen, it keeps. */
  schema(): Schema {
    const [nodeTypes, relationTypes] = [this.nodeTypes.types(), this.relationTypes.types()];
    if (nodeTypes !== this.lastSchema.nodeTypes || relationTypes !== this.lastSchema.relationTypes) {
      this.lastSchema = { nodeTypes, relationTypes };
    }
    return this.lastSchema;
  }

  /** Unlike `schema`, it can be asked during a transaction. */
  declares(element: "node" | "edge", label: string): boolean {
    return (element === "node" ? this.nodeTypes : this.relationTypes).declares(label);
  }

  declare(declarations: Schema): void {
    this.nodeTypes.declare(declarations.nodeTypes);
    this.relationTypes.declare(declarations.relationTypes);
  }

  /** Throws unless the elements from these ids on have every required value of these declared types, and their ends. */
  requireImported(firstIds: Readonly<Record<"node" | "edge", number>>, declarations: Schema): void {
    this.nodeTypes.requireImported(firstIds.node, declarations.nodeTypes);
    this.relationTypes.requireImported(firstIds.edge, declarations.relationTypes);
  }

  get indexes(): readonly IndexDefinition[] {
    return this.definitions;
  }

  addIndex(definition: IndexDefinition): void {
    const table = this.table(definition.element);
    for (const attribute of definition.attributes) table.column(attribute).index();
    if (definition.unique) requireUnique(definition, table, table.withLabel(definition.label));
    this.replaceIndexes([...this.definitions, definition]);
  }

  dropIndex(name: string): void {
    this.replaceIndexes(this.definitions.filter((definition) => definition.name !== name));
  }

  /** Every edge that touches the node. A loop is listed twice. */
  edgesAt(node: number): number[] {
    const found: number[] = [];
    const { neighbours } = this;
    for (const label of this.edges.labelsInUse()) {
      for (const side of ["outgoing", "incoming"] as const) {
        this.edges.adjacency(label, side)?.read(node, neighbours);
        for (let at = neighbours.start; at < neighbours.end; at++) found.push(neighbours.edges[at]);
      }
    }
    return found;
  }

  /** Removes a node with all its edges. */
  removeNode(node: number): void {
    for (const edge of this.edgesAt(node)) this.edges.remove(edge);
    this.nodes.remove(node);
  }

  relabel(node: number, labels: readonly string[]): void {
    this.nodes.require(node, "change the labels of");
    const code = this.nodes.codeFor(labels);
    if (code === this.nodes.labelCodes[node]) return;
    this.nodes.recode(node, code);
    for (const edge of this.edgesAt(node)) this.edges.touch(edge);
  }

  private replaceIndexes(definitions: readonly IndexDefinition[]): void {
    const before = this.definitions;
    this.definitions = definitions;
    this.log.record(() => this.replaceIndexes(before));
  }
}
