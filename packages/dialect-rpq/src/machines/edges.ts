import { IntList } from "@minigql/graph/internal";
import { tooLarge } from "../values/limits.js";
import { positionOf, sortDistinct } from "../values/order.js";

const MOST_EDGES = 20_000_000;

/** Distinct edges between numbered vertices, sorted by source, label and target. That is also the order of printing. */
export interface Edges {
  /** Those in use, ascending. A label's code is its position here. */
  readonly labels: readonly string[];
  /** The edges of vertex `v` lie from `offsets[v]` up to `offsets[v + 1]`. */
  readonly offsets: Int32Array;
  readonly sources: Int32Array;
  readonly codes: Int32Array;
  readonly targets: Int32Array;
}

export function eachEdge(
  { labels, sources, codes, targets }: Edges,
  visit: (source: number, label: string, target: number) => void,
): void {
  for (let edge = 0; edge < sources.length; edge++) visit(sources[edge], labels[codes[edge]], targets[edge]);
}

/** The first edge of a vertex whose label has this code or a higher one. */
export function firstEdge({ offsets, codes }: Edges, vertex: number, code: number): number {
  let low = offsets[vertex];
  for (let high = offsets[vertex + 1]; low < high; ) {
    const middle = (low + high) >>> 1;
    if (codes[middle] < code) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Gathers edges in any order. */
export class EdgeBuilder {
  private readonly codesByLabel = new Map<string, number>();
  private readonly sources = new IntList();
  private readonly codes = new IntList();
  private readonly targets = new IntList();

  constructor(private readonly limit: number = MOST_EDGES) {}

  add(source: number, label: string, target: number): void {
    if (this.sources.length >= this.limit) throw tooLarge("this graph", this.limit, "edges");
    let code = this.codesByLabel.get(label);
    if (code === undefined) {
      code = this.codesByLabel.size;
      this.codesByLabel.set(label, code);
    }
    this.sources.push(source);
    this.codes.push(code);
    this.targets.push(target);
  }

  /** `numbers` gives each vertex another number. */
  finish(vertexCount: number, numbers?: Int32Array): Edges {
    const labels = sortDistinct([...this.codesByLabel.keys()]);
    const ranks = Array.from(this.codesByLabel.keys(), (label) => positionOf(label, labels));
    const renumbered = (ends: IntList): Int32Array => (numbers ? ends.view().map((end) => numbers[end]) : ends.view());
    const [sources, targets] = [renumbered(this.sources), renumbered(this.targets)];
    const ends = new Int32Array(vertexCount + 1);
    for (let edge = 0; edge < sources.length; edge++) ends[sources[edge] + 1]++;
    for (let vertex = 0; vertex < vertexCount; vertex++) ends[vertex + 1] += ends[vertex];
    // A label and a target make one number, so that a row is sorted without a callback.
    const keys = new Float64Array(sources.length);
    for (let edge = 0; edge < sources.length; edge++)
      keys[ends[sources[edge]]++] = ranks[this.codes.data[edge]] * vertexCount + targets[edge];
    return { labels, ...distinctRows(keys, ends, vertexCount) };
  }
}

/** The keys of vertex `v` end at `ends[v]`. */
function distinctRows(keys: Float64Array, ends: Int32Array, vertexCount: number): Omit<Edges, "labels"> {
  const offsets = new Int32Array(vertexCount + 1);
  const [sources, codes, targets] = [0, 1, 2].map(() => new Int32Array(keys.length));
  let count = 0;
  for (let vertex = 0, start = 0; vertex < vertexCount; start = ends[vertex++]) {
    if (ends[vertex] - start > 1) keys.subarray(start, ends[vertex]).sort();
    for (let at = start; at < ends[vertex]; at++) {
      if (at > start && keys[at] === keys[at - 1]) continue;
      sources[count] = vertex;
      codes[count] = Math.floor(keys[at] / vertexCount);
      targets[count] = keys[at] - codes[count] * vertexCount;
      count++;
    }
    offsets[vertex + 1] = count;
  }
  const cut = (column: Int32Array): Int32Array => (count === keys.length ? column : column.slice(0, count));
  return { offsets, sources: cut(sources), codes: cut(codes), targets: cut(targets) };
}
