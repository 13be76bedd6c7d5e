import type { Definitions } from "../changes/change.js";
import { Journal } from "../changes/journal.js";
import { UndoLog } from "../changes/undo-log.js";
import { Catalog } from "../schema/catalog.js";
import { groupEdges, groupNodes } from "../schema/grouping.js";
import { EMPTY_SCHEMA, type NodeType, type RelationType, type Schema } from "../schema/schema.js";
import { requireStorable } from "../values/storable.js";
import type { Value } from "../values/value.js";
import { Neighbours } from "./adjacency/neighbours.js";
import { type IndexDefinition, requireUnique } from "./indexes.js";
import { EdgeTable } from "./tables/edge-table.js";
import type { ElementTable } from "./tables/element-table.js";
import { NodeTable } from "./tables/node-table.js";

/** @internal How the graph stood when a transaction began, and where it has been written to since. */
interface Transaction {
  /** @internal */
  readonly definitions: Definitions;
  readonly journals: Readonly<Record<"node" | "edge", Journal>>;
}

function addWith(table: ElementTable, attributes: Readonly<Record<string, Value>>, add: () => number): number {
  const entries = Object.entries(attributes);
  for (const [name, value] of entries) requireStorable(name, value);
  const id = add();
  for (const [name, value] of entries) table.set(id, name, value);
  return id;
}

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
  private indexList: readonly IndexDefinition[] = [];
  private noteList: Definitions["notes"] = [];
  private lastSchema: Schema = EMPTY_SCHEMA;
  private open?: Transaction;
  private isInStatement = false;
  /**
   * It changes with each rollback of a transaction, after which ids and columns that were seen may be gone.
   * @internal
   */
  epoch = 0;

  /** @internal */
  table(element: "node" | "edge"): ElementTable {
    return element === "node" ? this.nodes : this.edges;
  }

  /** Gives the id of the new node. */
  addNode(labels: readonly string[], attributes: Readonly<Record<string, Value>> = {}): number {
    return addWith(this.nodes, attributes, () => this.nodes.add(this.nodes.codeFor(labels)));
  }

  /** Gives the id of the new edge. */
  addEdge(label: string, source: number, target: number, attributes: Readonly<Record<string, Value>> = {}): number {
    for (const node of [source, target]) this.nodes.require(node, "add an edge at");
    return addWith(this.edges, attributes, () => this.edges.add(this.edges.codeFor(label), source, target));
  }

  /**
   * Runs `work`, then checks its changes against the declarations and constraints. If either throws, the graph is
   * left as it was. Calls do not overlap.
   */
  atomically<Result>(work: () => Result | Promise<Result>): Promise<Result>;
  /**
   * Unless it `widens` the schema, as an import does, work under declarations can add no type, and no attribute to a
   * declared one.
   * @internal
   */
  atomically<Result>(work: () => Result | Promise<Result>, options: { widens?: boolean }): Promise<Result>;
  async atomically<Result>(work: () => Result | Promise<Result>, { widens = true } = {}): Promise<Result> {
    if (this.isInStatement) throw new Error("a statement is already running");
    if (!widens) this.schema();
    this.isInStatement = true;
    this.savepoint();
    try {
      const result = await work();
      const closed = !widens && (this.nodeTypes.hasDeclarations || this.relationTypes.hasDeclarations);
      this.nodeTypes.checkChanges(
        this.indexList.filter((index) => index.unique && index.element === "node"),
        closed,
      );
      this.relationTypes.checkChanges(
        this.indexList.filter((index) => index.unique && index.element === "edge"),
        closed,
      );
      this.log.commit();
      return result;
    } catch (error) {
      this.log.rollback();
      throw error;
    } finally {
      this.isInStatement = false;
      this.nodes.firstUnsaved = this.open?.journals.node.firstNew ?? 0;
      this.edges.firstUnsaved = this.open?.journals.edge.firstNew ?? 0;
    }
  }

  /** @internal */
  get transaction(): Transaction | undefined {
    return this.open;
  }

  /** Groups the calls of `atomically` from here to `commit` or `rollback`. */
  begin(): void {
    if (this.open) throw new Error("a transaction is already open");
    const [node, edge] = [this.nodes, this.edges].map(
      (table) => new Journal(table.nextId, table.attributeNames().length),
    );
    this.enter({ definitions: this.definitions(), journals: { node, edge } });
    this.savepoint();
  }

  commit(): void {
    if (!this.open) throw new Error("no transaction is open");
    this.enter(undefined);
    this.log.commit();
  }

  /** It also takes back what the schema has inferred since `begin`. */
  rollback(): void {
    if (!this.open) throw new Error("no transaction is open");
    const { definitions } = this.open;
    this.enter(undefined);
    this.log.rollback();
    this.redefine(definitions);
    this.vouch();
    this.epoch++;
  }

  /** @internal */
  definitions(): Definitions {
    const { indexes, notes } = this;
    return { nodeTypes: this.nodeTypes.state(), relationTypes: this.relationTypes.state(), indexes, notes };
  }

  /**
   * Takes over definitions that the elements are known to fit. Their indexes are built when they are needed.
   * @internal
   */
  redefine({ nodeTypes, relationTypes, indexes, notes }: Partial<Definitions>): void {
    if (nodeTypes) this.nodeTypes.restore(nodeTypes);
    if (relationTypes) this.relationTypes.restore(relationTypes);
    if (indexes) this.replaceIndexes(indexes);
    if (notes) this.noteList = notes;
  }

  /** @internal Takes it that the schema describes every element as it is now. */
  vouch(): void {
    this.nodeTypes.vouch();
    this.relationTypes.vouch();
  }

  /** @internal What notations and tools remember of the whole graph. It is kept and rolled back with it. */
  get notes(): Definitions["notes"] {
    return this.noteList;
  }

  /** @internal */
  note(name: string): string | undefined {
    return this.noteList.find(([other]) => other === name)?.[1];
  }

  /** @internal */
  setNote(name: string, text: string): void {
    const before = this.noteList;
    this.noteList = [...before.filter(([other]) => other !== name), [name, text]];
    this.log.record(() => this.redefine({ notes: before }));
  }

  /** The declared types, and inferred ones for the rest. Ask between statements: what it has seen, it keeps. */
  schema(): Schema {
    const [nodeTypes, relationTypes] = [this.nodeTypes.types(), this.relationTypes.types()];
    if (nodeTypes !== this.lastSchema.nodeTypes || relationTypes !== this.lastSchema.relationTypes) {
      this.lastSchema = { nodeTypes, relationTypes };
    }
    return this.lastSchema;
  }

  /** @internal Unlike `schema`, it can be asked during a statement. */
  declares(element: "node" | "edge", label: string): boolean {
    return (element === "node" ? this.nodeTypes : this.relationTypes).declares(label);
  }

  /** @internal Whether declaring these would change nothing. */
  hasDeclared({ nodeTypes, relationTypes }: Schema): boolean {
    return (
      nodeTypes.every((type) => this.nodeTypes.hasDeclared(type)) &&
      relationTypes.every((type) => this.relationTypes.hasDeclared(type))
    );
  }

  /** A declaration replaces an earlier one of the same type. The elements that exist must fit it. */
  declare(declarations: Schema): void {
    this.nodeTypes.declare(declarations.nodeTypes);
    this.relationTypes.declare(declarations.relationTypes);
  }

  /**
   * Throws unless the elements from these ids on have every required value of these declared types, and their ends.
   * @internal
   */
  requireImported(firstIds: Readonly<Record<"node" | "edge", number>>, declarations: Schema): void {
    this.nodeTypes.requireImported(firstIds.node, declarations.nodeTypes);
    this.relationTypes.requireImported(firstIds.edge, declarations.relationTypes);
  }

  /** @internal */
  get indexes(): readonly IndexDefinition[] {
    return this.indexList;
  }

  /** @internal */
  addIndex(definition: IndexDefinition): void {
    const table = this.table(definition.element);
    for (const attribute of definition.attributes) table.column(attribute).index();
    if (definition.unique) requireUnique(definition, table, table.withLabel(definition.label));
    this.replaceIndexes([...this.indexList, definition]);
  }

  /** @internal */
  dropIndex(name: string): void {
    this.replaceIndexes(this.indexList.filter((definition) => definition.name !== name));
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

  private savepoint(): void {
    const [nodeEnd, edgeEnd] = [this.nodes.nextId, this.edges.nextId];
    this.nodes.firstUnsaved = nodeEnd;
    this.edges.firstUnsaved = edgeEnd;
    this.log.begin();
    // New elements are cut off in one step, so adding one writes nothing to the log.
    this.log.record(() => {
      this.edges.truncate(edgeEnd);
      this.nodes.truncate(nodeEnd);
    });
  }

  private enter(transaction: Transaction | undefined): void {
    this.open = transaction;
    this.nodes.journal = transaction?.journals.node;
    this.edges.journal = transaction?.journals.edge;
  }

  private replaceIndexes(definitions: readonly IndexDefinition[]): void {
    for (const { element, attributes, unique } of definitions)
      if (unique) for (const name of attributes) this.table(element).constrained.add(name);
    const before = this.indexList;
    this.indexList = definitions;
    this.log.record(() => this.replaceIndexes(before));
  }
}
