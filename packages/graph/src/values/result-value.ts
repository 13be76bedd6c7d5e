import type { TemporalValue } from "./temporal/temporal-value.js";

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

export class Path {
  constructor(
    readonly nodes: readonly Node[],
    readonly edges: readonly Edge[],
  ) {}
}
