// A strict TypeScript user of the installed library, with no other types installed.
import { Node, open, QueryError, TemporalValue } from "minigql";

/** Compiles only while the declarations give a real type. */
type Typed<Value> = 0 extends 1 & Value ? never : Value;

function check(holds: boolean, claim: string): void {
  if (!holds) throw new Error(`Expected that ${claim}.`);
}

const db = await open();
await db.query("CREATE (:City {name: $name})", { dialect: "cypher", params: { name: "Wrocław" } });
await db.export("cities.json");
await db.close();

const copy = await open();
await copy.import("cities.json");
const { rows } = await copy.query("match (city: City) return city");
const cell = rows[0]?.[0];
const city: Typed<typeof cell> = cell;
check(city instanceof Node && city.properties.name === "Wrocław", "the city is read back");

const dates = await copy.query('return date("2020-02-29")');
check(dates.rows[0]?.[0] instanceof TemporalValue, "a date is a TemporalValue");

const failure: unknown = await copy.query("match (").catch((error: unknown) => error);
check(failure instanceof QueryError && failure.diagnostics[0]?.phase === "syntax", "a syntax error is a QueryError");
await copy.close();
