const CYPHER = { dialect: "cypher" };

const ADD = `MERGE (c:Counter) SET c.n = $n
  CREATE (c)-[:MADE {n: $n}]->(:Item {n: $n, text: $text})-[:NEXT]->(:Item {n: $n, list: [$n, 2]})`;
const PRUNE = "MATCH (old:Item) WHERE old.n < $n - 5 DETACH DELETE old";

/** Makes the commit with this number. Some are large, so that kills also meet long writes and the folding of the log. */
export async function makeCommit(db, n) {
  const options = { ...CYPHER, params: { n, text: String(n % 10).repeat(n % 4 === 0 ? 300_000 : 10) } };
  if (n % 3 === 0) await db.query(ADD, options);
  else if (n % 3 === 1) await db.query(`BEGIN; ${PRUNE}; ${ADD}; COMMIT`, options);
  else
    await db.transaction(async (tx) => {
      await tx.query(ADD, options);
      await tx.query(PRUNE, options);
    });
}

export async function commitsIn(db) {
  return (await db.query("MATCH (c:Counter) RETURN c.n", CYPHER)).rows[0]?.[0] ?? 0;
}
