import type { TemporalValue } from "../temporal/temporal-value.js";

export interface Properties {
  [name: string]: ResultValue;
}

/** A value that has left the store: it holds its own data and does not change with the graph. */
export type ResultValue =
  null | boolean | bigint | number | string | ResultValue[] | Properties | TemporalValue | Node | Edge | Path;

export class Node {
  /** The name that a file gave the node. */
  declare readonly key?: string;

  constructor(
    readonly id: number,
    readonly labels: readonly string[],
    readonly properties: Properties,
    key?: string,
  ) {
    if (key !== undefined) this.key = key;
  }
}

export class Edge {
  /** Present on an edge that a file marked as undirected. */
  declare readonly undirected?: true;

  constructor(
    readonly id: number,
    readonly label: string,
    readonly source: number,
    readonly target: number,
    readonly properties: Properties,
    undirected = false,
  ) {
    if (undirected) this.undirected = true;
  }
}

/** The edges of a path from `start` up to, but without, `end` are a cycle that is walked so many times in all. */
export interface Repeat {
  readonly start: number;
  readonly end: number;
  readonly times: number | bigint;
}

export class Path {
  /** Present on a path that is too long to write out. Its nodes and edges then go round each such cycle once. */
  declare readonly repeats?: readonly Repeat[];

  constructor(
    readonly nodes: readonly Node[],
    readonly edges: readonly Edge[],
    repeats?: readonly Repeat[],
  ) {
    if (repeats?.length) this.repeats = repeats;
  }
}
