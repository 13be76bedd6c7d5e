import type { Suite } from "./query.js";

/** SQL for `walk`, which has each person at each number of hops, up to `most`, from the persons that `start` picks. */
function walks(start: string, most: number, edges = "Follows"): string {
  return `WITH RECURSIVE walk(origin, id, hops) AS (SELECT id, id, 0 FROM Person WHERE ${start}
    UNION SELECT origin, f.dst, hops + 1 FROM walk JOIN ${edges} f ON f.src = walk.id WHERE hops < ${most})`;
}

const REACHED = "SELECT count(DISTINCT id) FROM walk WHERE id <> origin";
const DISTANCES = "SELECT min(hops) AS hops FROM walk WHERE id <> origin";
const params = { id: 777 };

/** Patterns of variable length. */
export const PATHS: Suite = {
  reach_backwards: {
    cypher: "MATCH (a:Person {id: $id})<-[:Follows*1..4]-(b:Person) WHERE b.id <> $id RETURN count(DISTINCT b.id) AS n",
    // As written above, they would list every walk.
    kuzu: "MATCH (a:Person {id: $id})<-[:Follows* SHORTEST 1..4]-(b:Person) WHERE b.id <> $id RETURN count(*) AS n",
    sql: `${walks("id = $id", 4, "(SELECT dst AS src, src AS dst FROM Follows)")} ${REACHED}`,
    params,
  },
  reach_undirected: {
    cypher: "MATCH (a:Person {id: $id})-[:Follows*1..2]-(b:Person) WHERE b.id <> $id RETURN count(DISTINCT b.id) AS n",
    sql: `${walks("id = $id", 2, "(SELECT src, dst FROM Follows UNION ALL SELECT dst, src FROM Follows)")} ${REACHED}`,
    params,
  },
  reach_filtered: {
    cypher: `MATCH (a:Person {id: $id})-[f:Follows WHERE f.since >= 2018]->{1,5}(b:Person) WHERE b.id <> $id
      RETURN count(DISTINCT b.id) AS n`,
    kuzu: `MATCH (a:Person {id: $id})-[:Follows*1..5 (f, _ | WHERE f.since >= 2018)]->(b:Person) WHERE b.id <> $id
      RETURN count(DISTINCT b.id) AS n`,
    sql: `${walks("id = $id", 5, "(FROM Follows WHERE since >= 2018)")} ${REACHED}`,
    params,
  },
  count_paths: {
    cypher: "MATCH (a:Person)-[:Follows*1..2]->(:Person) WHERE a.id <= 200 RETURN count(*) AS n",
    sql: `SELECT (SELECT count(*) FROM Follows WHERE src <= 200)
      + (SELECT count(*) FROM Follows f JOIN Follows g ON g.src = f.dst WHERE f.src <= 200)`,
  },
  distances: {
    cypher: `MATCH p = ANY SHORTEST (a:Person {id: $id})-[:Follows]->{1,5}(b:Person) WHERE b.id <> $id
      RETURN length(p) AS hops, count(*) AS n ORDER BY hops`,
    kuzu: `MATCH (a:Person {id: $id})-[p:Follows* SHORTEST 1..5]->(b:Person) WHERE b.id <> $id
      RETURN length(p) AS hops, count(*) AS n ORDER BY hops`,
    sql: `${walks("id = $id", 5)} SELECT hops, count(*) FROM (${DISTANCES} GROUP BY id) GROUP BY hops ORDER BY hops`,
    params,
  },
  shortest_pairs: {
    cypher: `MATCH (a:Person), (b:Person) WHERE a.id <= 5 AND b.id > 5 AND b.id <= 10
      MATCH p = shortestPath((a)-[:Follows*1..5]->(b)) RETURN count(*) AS n, sum(length(p)) AS hops`,
    kuzu: `MATCH (a:Person)-[p:Follows* SHORTEST 1..5]->(b:Person) WHERE a.id <= 5 AND b.id > 5 AND b.id <= 10
      RETURN count(*) AS n, sum(length(p)) AS hops`,
    sql: `${walks("id <= 5", 5)}
      SELECT count(*), sum(hops) FROM (${DISTANCES} AND id > 5 AND id <= 10 GROUP BY origin, id)`,
  },
  all_shortest: {
    cypher: `MATCH (a:Person {id: $src}), (b:Person {id: $dst}) MATCH p = allShortestPaths((a)-[:Follows*1..10]->(b))
      RETURN count(*) AS n`,
    kuzu: "MATCH (a:Person {id: $src})-[:Follows* ALL SHORTEST 1..10]->(b:Person {id: $dst}) RETURN count(*) AS n",
    sql: `WITH RECURSIVE level(id, hops, ways) AS (SELECT dst, 1, 1::HUGEINT FROM Follows WHERE src = $src
      UNION ALL SELECT f.dst, hops + 1, sum(ways) FROM level JOIN Follows f ON f.src = level.id
      WHERE hops < 10 AND NOT EXISTS (FROM level WHERE id = $dst) GROUP BY f.dst, hops)
      SELECT coalesce(sum(ways), 0) FROM level WHERE id = $dst`,
    params: { src: 777, dst: 42 },
  },
};
