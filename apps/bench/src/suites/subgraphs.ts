import type { Suite } from "./query.js";

const FRIENDS_INTERESTS = {
  cypher: "MATCH (i:Interest)<-[:HasInterest]-(a:Person)-[:Follows]->(b:Person)-[:HasInterest]->(j:Interest)",
  sql: "FROM HasInterest i JOIN Follows f ON f.src = i.src JOIN HasInterest j ON j.src = f.dst",
};
const TWO_STEPS_AWAY = {
  cypher: "MATCH (a:Person)-[:Follows]->(:Person)-[:Follows]->(c:Person)-[:HasInterest]->(:Interest)",
  sql: "FROM Follows f JOIN Follows g ON g.src = f.dst JOIN HasInterest h ON h.src = g.dst",
};

/** Counts of subgraphs in the whole graph, in the style of LDBC's Labelled Subgraph Query Benchmark. */
export const SUBGRAPHS: Suite = {
  long_chain: {
    cypher: `MATCH (:Country)<-[:CityIn]-(:City)<-[:LivesIn]-(:Person)-[:Follows]->(:Person)-[:HasInterest]->(:Interest)
      RETURN count(*) AS n`,
    sql: `SELECT count(*) FROM CityIn c JOIN LivesIn l ON l.dst = c.src JOIN Follows f ON f.src = l.src
      JOIN HasInterest h ON h.src = f.dst`,
  },
  shared_interest: {
    cypher: `MATCH (a:Person)-[:Follows]->(b:Person), (a)-[:HasInterest]->(:Interest)<-[:HasInterest]-(b)
      RETURN count(*) AS n`,
    sql: `SELECT count(*) ${FRIENDS_INTERESTS.sql} WHERE i.dst = j.dst`,
  },
  ring_in_country: {
    cypher: `MATCH (a:Person)-[:LivesIn]->(:City)-[:CityIn]->(k:Country)
      MATCH (b:Person)-[:LivesIn]->(:City)-[:CityIn]->(k)
      MATCH (c:Person)-[:LivesIn]->(:City)-[:CityIn]->(k)
      MATCH (a)-[:Follows]->(b)-[:Follows]->(c)-[:Follows]->(a) RETURN count(*) AS n`,
    // With a plain equality, DuckDB may begin by pairing all the persons of each country.
    sql: `WITH home AS (SELECT l.src AS person, c.dst AS country FROM LivesIn l JOIN CityIn c ON c.src = l.dst),
      inland AS MATERIALIZED (SELECT src, dst FROM Follows JOIN home a ON a.person = src JOIN home b ON b.person = dst
        WHERE a.country - b.country = 0)
      SELECT count(*) FROM inland f JOIN inland g ON g.src = f.dst JOIN inland h ON h.src = g.dst AND h.dst = f.src`,
  },
  star: {
    cypher: `MATCH (:Interest)<-[:HasInterest]-(p:Person)-[:LivesIn]->(:City), (p)<-[:Follows]-(:Person)
      RETURN count(*) AS n`,
    sql: "SELECT count(*) FROM HasInterest h JOIN LivesIn l ON l.src = h.src JOIN Follows f ON f.dst = h.src",
  },
  optional_star: {
    cypher: `MATCH (p:Person)-[:LivesIn]->(:City) OPTIONAL MATCH (p)-[:HasInterest]->(:Interest)
      OPTIONAL MATCH (p)<-[:Follows]-(:Person) RETURN count(*) AS n`,
    sql: "SELECT count(*) FROM LivesIn l LEFT JOIN HasInterest h ON h.src = l.src LEFT JOIN Follows f ON f.dst = l.src",
  },
  other_interest: {
    cypher: `${FRIENDS_INTERESTS.cypher} WHERE i <> j RETURN count(*) AS n`,
    sql: `SELECT count(*) ${FRIENDS_INTERESTS.sql} WHERE i.dst <> j.dst`,
  },
  new_interest: {
    cypher: `${FRIENDS_INTERESTS.cypher} WHERE i <> j AND NOT EXISTS { MATCH (a)-[:HasInterest]->(j) }
      RETURN count(*) AS n`,
    sql: `SELECT count(*) ${FRIENDS_INTERESTS.sql}
      WHERE i.dst <> j.dst AND NOT EXISTS (FROM HasInterest own WHERE own.src = f.src AND own.dst = j.dst)`,
  },
  two_steps_away: {
    cypher: `${TWO_STEPS_AWAY.cypher} WHERE a <> c RETURN count(*) AS n`,
    sql: `SELECT count(*) ${TWO_STEPS_AWAY.sql} WHERE f.src <> g.dst`,
  },
  open_triangle: {
    cypher: `${TWO_STEPS_AWAY.cypher} WHERE a <> c AND NOT EXISTS { MATCH (a)-[:Follows]->(c) } RETURN count(*) AS n`,
    sql: `SELECT count(*) ${TWO_STEPS_AWAY.sql}
      WHERE f.src <> g.dst AND NOT EXISTS (FROM Follows direct WHERE direct.src = f.src AND direct.dst = g.dst)`,
  },
};
