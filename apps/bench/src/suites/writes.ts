type Statement = readonly [cypher: string, params: Readonly<Record<string, number>>];

/** Single statements, round after round, on the loaded graph. */
export interface Workload {
  readonly round: (at: number, persons: number) => readonly Statement[];
  /** A number that the rounds raise. */
  readonly total: string;
  readonly growth: (rounds: number) => number;
}

/** The id of a person. The strides are primes, so that the rounds are spread over the graph. */
const spread = (at: number, stride: number, persons: number): number => 1 + ((at * stride) % persons);
const pairAt = (at: number, persons: number): Statement[1] => ({
  a: spread(at, 7919, persons),
  b: spread(at + Math.floor(at / persons), 104_729, persons),
});

export const WORKLOADS: Readonly<Record<string, Workload>> = {
  create_node: {
    round: (id) => [["CREATE (:Account {id: $id, balance: 0})", { id }]],
    total: "MATCH (a:Account) RETURN count(*)",
    growth: (rounds) => rounds,
  },
  // Every other round finds the node of the one before.
  merge_node: {
    round: (at) => [["MERGE (a:Account {id: $id}) ON MATCH SET a.seen = true", { id: at >> 1 }]],
    total: "MATCH (a:Account) RETURN count(*)",
    growth: (rounds) => Math.ceil(rounds / 2),
  },
  create_edge_then_read: {
    round: (at, persons) => {
      const pair = pairAt(at, persons);
      return [
        ["MATCH (a:Person {id: $a}), (b:Person {id: $b}) CREATE (a)-[:Follows {since: 2025}]->(b)", pair],
        ["MATCH (:Person {id: $a})-[:Follows]->(b:Person) RETURN max(b.age)", { a: pair.a }],
      ];
    },
    total: "MATCH ()-[:Follows]->() RETURN count(*)",
    growth: (rounds) => rounds,
  },
  set_then_read: {
    round: (at, persons) => {
      const { a } = pairAt(at, persons);
      return [
        ["MATCH (p:Person {id: $a}) SET p.age = p.age + 1", { a }],
        ["MATCH (p:Person {id: $a}) RETURN p.age", { a }],
      ];
    },
    total: "MATCH (p:Person) RETURN sum(p.age)",
    growth: (rounds) => rounds,
  },
};
