import type { Suite } from "./query.js";

/** Lookups, scans, joins and searches. The one write comes last. */
export const CORE: Suite = {
  point_lookup: {
    cypher: "MATCH (p:Person {id: $id}) RETURN p.name AS name, p.age AS age",
    sql: "SELECT name, age FROM Person WHERE id = $id",
    params: { id: 777 },
  },
  filter_aggregate: {
    cypher: `MATCH (p:Person) WHERE p.age >= 30 AND p.age <= 50 AND p.married
      RETURN p.gender AS gender, count(*) AS n, avg(p.age) AS age ORDER BY gender`,
    sql: `SELECT gender, count(*), avg(age) FROM Person WHERE age >= 30 AND age <= 50 AND married GROUP BY gender
      ORDER BY gender`,
  },
  top_followed: {
    cypher: `MATCH (:Person)-[:Follows]->(p:Person) RETURN p.id AS id, count(*) AS n ORDER BY n DESC, id LIMIT 10`,
    sql: "SELECT dst, count(*) AS n FROM Follows GROUP BY dst ORDER BY n DESC, dst LIMIT 10",
  },
  join_group: {
    cypher: `MATCH (i:Interest)<-[:HasInterest]-(p:Person)-[:LivesIn]->(:City)-[:CityIn]->(k:Country)
      WHERE i.name = $interest AND p.age < 60 RETURN k.name AS country, count(*) AS n
      ORDER BY n DESC, country LIMIT 10`,
    sql: `SELECT k.name, count(*) AS n FROM Interest i JOIN HasInterest h ON h.dst = i.id
      JOIN Person p ON p.id = h.src JOIN LivesIn l ON l.src = p.id JOIN CityIn c ON c.src = l.dst
      JOIN Country k ON k.id = c.dst WHERE i.name = $interest AND p.age < 60 GROUP BY k.name
      ORDER BY n DESC, k.name LIMIT 10`,
    params: { interest: "tennis" },
  },
  two_hop_count: {
    cypher: "MATCH (:Person)-[:Follows]->(:Person)-[:Follows]->(:Person) RETURN count(*) AS n",
    sql: "SELECT count(*) FROM Follows f JOIN Follows g ON g.src = f.dst",
  },
  two_hop_filter: {
    cypher: `MATCH (a:Person)-[f:Follows]->(b:Person)-[:Follows]->(c:Person)
      WHERE a.age < 25 AND f.since >= 2020 AND b.married AND c.age > a.age + 40 RETURN count(*) AS n`,
    sql: `SELECT count(*) FROM Person a JOIN Follows f ON f.src = a.id JOIN Person b ON b.id = f.dst
      JOIN Follows g ON g.src = b.id JOIN Person c ON c.id = g.dst
      WHERE a.age < 25 AND f.since >= 2020 AND b.married AND c.age > a.age + 40`,
  },
  triangles: {
    cypher: `MATCH (a:Person)-[:Follows]->(b:Person)-[:Follows]->(c:Person), (a)-[:Follows]->(c)
      RETURN count(*) AS n`,
    sql: `SELECT count(*) FROM Follows f JOIN Follows g ON g.src = f.dst
      JOIN Follows h ON h.src = f.src AND h.dst = g.dst`,
  },
  anti_join: {
    cypher: `MATCH (a:Person)-[:Follows]->(b:Person) WHERE a.age < 30 AND NOT EXISTS { MATCH (b)-[:Follows]->(a) }
      RETURN count(*) AS n`,
    sql: `SELECT count(*) FROM Person a JOIN Follows f ON f.src = a.id
      WHERE a.age < 30 AND NOT EXISTS (SELECT 1 FROM Follows g WHERE g.src = f.dst AND g.dst = f.src)`,
  },
  optional_match: {
    cypher: `MATCH (p:Person) WHERE p.age >= 50 OPTIONAL MATCH (p)-[:HasInterest]->(i:Interest)
      WITH p.id AS id, count(i.id) AS interests RETURN interests, count(*) AS n ORDER BY interests`,
    sql: `SELECT interests, count(*) FROM (SELECT count(h.dst) AS interests FROM Person p LEFT
      JOIN HasInterest h ON h.src = p.id WHERE p.age >= 50 GROUP BY p.id) GROUP BY interests
      ORDER BY interests`,
  },
  reach_1_3: {
    cypher: "MATCH (a:Person {id: $id})-[:Follows*1..3]->(b:Person) RETURN count(DISTINCT b.id) AS n",
    sql: `WITH h1 AS (SELECT dst FROM Follows WHERE src = $id), h2 AS (SELECT dst FROM Follows
      WHERE src IN (FROM h1)), h3 AS (SELECT dst FROM Follows WHERE src IN (FROM h2))
      SELECT count(*) FROM (FROM h1 UNION FROM h2 UNION FROM h3)`,
    params: { id: 777 },
  },
  shortest_path: {
    cypher: `MATCH (a:Person {id: $src}), (b:Person {id: $dst}) MATCH p = shortestPath((a)-[:Follows*1..10]->(b))
      RETURN length(p) AS hops`,
    kuzu: `MATCH (a:Person {id: $src})-[r:Follows* SHORTEST 1..10]->(b:Person {id: $dst}) RETURN length(r) AS hops`,
    sql: `WITH RECURSIVE bfs(id, hops) AS (SELECT dst, 1 FROM Follows WHERE src = $src
      UNION SELECT f.dst, b.hops + 1 FROM bfs b JOIN Follows f ON f.src = b.id
      WHERE b.hops < 10 AND NOT EXISTS (FROM bfs WHERE id = $dst)) SELECT hops FROM bfs WHERE id = $dst`,
    params: { src: 777, dst: 42 },
  },
  string_predicate: {
    cypher: "MATCH (p:Person) WHERE p.name CONTAINS 'nor' AND NOT p.name STARTS WITH 'A' RETURN count(*) AS n",
    sql: "SELECT count(*) FROM Person WHERE contains(name, 'nor') AND NOT starts_with(name, 'A')",
  },
  order_limit: {
    cypher: `MATCH (p:Person) RETURN p.id AS id, p.name AS name, p.age AS age ORDER BY age DESC, name, id LIMIT 100`,
    sql: "SELECT id, name, age FROM Person ORDER BY age DESC, name, id LIMIT 100",
  },
  bulk_set: {
    cypher: "MATCH (p:Person) WHERE p.married SET p.age = p.age + 1 RETURN count(*) AS n",
    sql: "UPDATE Person SET age = age + 1 WHERE married",
    check: {
      cypher: "MATCH (p:Person) RETURN sum(p.age) AS total",
      sql: "SELECT sum(age) FROM Person",
    },
  },
};
