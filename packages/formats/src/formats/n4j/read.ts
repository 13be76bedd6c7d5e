import { Fault } from "@minigql/diagnostics";
import { cellOf } from "../../cells/cell.js";
import { NotGraphData } from "../../faults.js";
import { KeySpace } from "../../load/key-space.js";
import type { Loader } from "../../load/loader.js";
import type { Source } from "../../sources/source.js";
import { readText } from "../../text/decode.js";
import { eachLine } from "../../text/lines.js";
import {
  type Block,
  type FieldType,
  parseBlock,
  parseId,
  parseLabels,
  parseName,
  parseValue,
  requireFit,
  type Token,
  tokenize,
} from "./syntax.js";

/** A file whose headers somebody wants to know. What `onBlock` gives is called with the element of each row. */
export interface ObservedSource extends Source {
  onBlock?(block: Block): (id: number) => void;
}

class N4jReader {
  private readonly ids = new KeySpace();
  private readonly fieldTypes = new Map<string, FieldType>();
  readonly elementsSeen = new Set<Block["element"]>();

  constructor(
    private readonly loader: Loader,
    private readonly source: ObservedSource,
  ) {}

  /** Adds the rows of the blocks of one kind. */
  pass(element: Block["element"], text: AsyncGenerator<string>): Promise<void> {
    let block: Block | undefined;
    let onRow: ((id: number) => void) | undefined;
    return eachLine(this.source.name, text, (text, start, end, line) => {
      const tokens = tokenize(text.slice(start, end), line);
      if (tokens.length === 0) return;
      if (tokens[0].text.startsWith(":")) {
        block = this.open(tokens);
        if (block.element === element) onRow = this.source.onBlock?.(block);
        return;
      }
      requireFit(tokens, block);
      if (block.element !== element) return;
      const id = element === "node" ? this.addNode(tokens, block) : this.addEdge(tokens);
      this.loader.originsIn(this.source.name, element).note(id, line);
      onRow?.(id);
      for (const [at, { name, type }] of block.fields.entries()) {
        const value = this.loader.asDeclared(element, id, name, parseValue(tokens[at + 1], type));
        if (value !== null) this.loader.graph.table(element).column(name).set(id, value);
      }
    });
  }

  private open(header: readonly Token[]): Block {
    const block = parseBlock(header);
    this.elementsSeen.add(block.element);
    for (const { name, type } of block.fields) {
      const earlier = this.fieldTypes.get(name) ?? type;
      if (earlier !== type)
        throw new Fault("InvalidHeader", `Conflicting types for field: ${name}`, `it is \`${earlier}\` above`);
      this.fieldTypes.set(name, type);
    }
    return block;
  }

  private addNode(row: readonly Token[], { hasLabels }: Block): number {
    const { graph, keys } = this.loader;
    const key = cellOf(parseId(row[0]));
    const holder = this.ids.get(key);
    if (holder !== undefined) {
      throw new Fault(
        "DuplicateId",
        `Duplicate id: ${key}`,
        `the first is on line ${this.loader.placeOf("node", holder)?.line}`,
      );
    }
    const node = graph.nodes.add(graph.nodes.codeFor(hasLabels ? parseLabels(row[row.length - 1]) : []));
    keys.hasDefinitions = true;
    keys.name(node, key, this.ids);
    return node;
  }

  private addEdge(row: readonly Token[]): number {
    const { edges } = this.loader.graph;
    const [source, target] = [row[0], row[row.length - 2]].map((end) => {
      const node = this.ids.get(cellOf(parseId(end)));
      if (node === undefined) throw new Fault("MissingNode", `Unknown node: ${end.text}`);
      return node;
    });
    return edges.add(edges.codeFor(parseName(row[row.length - 1])), source, target);
  }
}

/** Blocks come in any order, so the nodes are read first and the edges in a second pass. */
export async function readN4j(source: Source, loader: Loader): Promise<void> {
  const reader = new N4jReader(loader, source);
  await reader.pass("node", loader.readText(source));
  if (reader.elementsSeen.size === 0) throw new NotGraphData("the file is empty but for comments");
  if (reader.elementsSeen.has("edge")) await reader.pass("edge", readText(source));
}
