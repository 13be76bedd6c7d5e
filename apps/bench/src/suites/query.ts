/** One question in each engine's language. Its answer must not depend on whether a pattern may use an edge twice. */
export interface Query {
  readonly cypher: string;
  /** Where Kuzu's and Ladybug's Cypher differs. */
  readonly kuzu?: string;
  readonly sql: string;
  readonly params?: Readonly<Record<string, string | number>>;
  /** Reads back what a write has done. */
  readonly check?: Query;
}

/** By name, in the order in which they run. */
export type Suite = Readonly<Record<string, Query>>;
