import { NONE } from "@minigql/graph/internal";
import { TICK } from "../../runtime/operator.js";
import { Heap } from "../progress/frontier.js";
import { STEPS_PER_TICK } from "../search.js";
import type { Region, Work } from "./region.js";

/** The exact least weight of a walk from the sources of a region to each of its positions. Arcs may be negative. */
export class LeastWeights {
  /** A distance is the weight times this, plus the number of arcs, so that the shorter of two equal walks wins. */
  private readonly unit: bigint;
  private readonly distances: (bigint | undefined)[];
  private readonly parents: Int32Array;
  private readonly isWaiting: Uint8Array;
  private readonly isUnbounded: Uint8Array;

  private constructor(
    private readonly region: Region,
    private readonly weights: readonly bigint[],
  ) {
    const { size, sourceCount } = region;
    this.unit = BigInt(size + 1);
    this.distances = new Array<bigint | undefined>(size).fill(undefined).fill(0n, 0, sourceCount);
    this.parents = new Int32Array(size).fill(NONE);
    this.isWaiting = new Uint8Array(size).fill(1, 0, sourceCount);
    this.isUnbounded = new Uint8Array(size);
  }

  /** `weights` has one for each arc. */
  static *of(region: Region, weights: readonly bigint[]): Work<LeastWeights> {
    const least = new LeastWeights(region, weights);
    yield* weights.some((weight) => weight < 0n) ? least.inRounds() : least.nearestFirst();
    return least;
  }

  /** Nothing if a negative cycle makes walks as light as one likes. */
  at(position: number): bigint | undefined {
    if (this.isUnbounded[position]) return undefined;
    const [distance, { unit }] = [this.distances[position] as bigint, this];
    return (distance < 0n ? distance - unit + 1n : distance) / unit;
  }

  /** The shortest of the lightest walks to a position that has one. */
  walkTo(position: number): number[] {
    return this.region.walkTo(position, this.parents);
  }

  /** Dijkstra's method. The heap rounds its keys, which at worst has a position visited again. */
  private *nearestFirst(): Work<void> {
    const heap = new Heap();
    const add = (position: number): void =>
      heap.add(position, Math.min(Number(this.distances[position]), Number.MAX_VALUE));
    for (let source = 0; source < this.region.sourceCount; source++) add(source);
    for (let visits = 1; heap.nearest <= Number.MAX_VALUE; visits++) {
      this.visit(heap.take(), add);
      if (visits % STEPS_PER_TICK === 0) yield TICK;
    }
  }

  /** Bellman and Ford's method. A negative cycle soon shows as a cycle of parents, long before the last round. */
  private *inRounds(): Work<void> {
    let round = Array.from({ length: this.region.sourceCount }, (_, source) => source);
    for (let visits = 0; round.length > 0; ) {
      const next = new Set<number>();
      for (const position of round) {
        this.visit(position, (end) => next.add(end));
        if (++visits % this.region.size === 0) this.markCycles();
        if (visits % STEPS_PER_TICK === 0) yield TICK;
      }
      round = [...next];
    }
  }

  private visit(position: number, onNearer: (position: number) => void): void {
    const { distances, weights, unit, isWaiting, isUnbounded } = this;
    if (!isWaiting[position] || isUnbounded[position]) return;
    isWaiting[position] = 0;
    const { offsets, ends } = this.region;
    const base = (distances[position] as bigint) + 1n;
    for (let arc = offsets.data[position]; arc < offsets.data[position + 1]; arc++) {
      const end = ends.data[arc];
      const distance = base + weights[arc] * unit;
      const known = distances[end];
      if (isUnbounded[end] || (known !== undefined && known <= distance)) continue;
      distances[end] = distance;
      this.parents[end] = arc;
      isWaiting[end] = 1;
      onNearer(end);
    }
  }

  private markCycles(): void {
    const { region, parents, isUnbounded } = this;
    const seenFrom = new Int32Array(region.size).fill(NONE);
    for (let first = 0; first < region.size; first++) {
      let position = first;
      while (seenFrom[position] === NONE && parents[position] !== NONE && !isUnbounded[position]) {
        seenFrom[position] = first;
        position = region.origins.data[parents[position]];
      }
      if (seenFrom[position] === first) this.markFrom(position);
    }
  }

  private markFrom(first: number): void {
    const { offsets, ends } = this.region;
    const marked = [first];
    this.isUnbounded[first] = 1;
    for (const position of marked) {
      for (let arc = offsets.data[position]; arc < offsets.data[position + 1]; arc++) {
        if (!this.isUnbounded[ends.data[arc]]) marked.push(ends.data[arc]);
        this.isUnbounded[ends.data[arc]] = 1;
      }
    }
  }
}
