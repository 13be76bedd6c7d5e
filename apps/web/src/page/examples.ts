import type { Program } from "../protocol.js";
import type { PaneName } from "./widgets/panes.js";

/** Files below `samples/`. */
export interface Sample {
  readonly files: readonly string[];
  /** Whether they are loaded as the graph. Otherwise the program reads them itself. */
  readonly isGraph: boolean;
}

export interface Example extends Program {
  readonly title: string;
  readonly sample: Sample;
  /** Where it is best seen. Under Steps it does not run. */
  readonly pane: PaneName;
}

function sample(folder: string, names: readonly string[], isGraph = false): Sample {
  return { files: names.map((name) => `${folder}/${name}`), isGraph };
}

const ISLES = sample("isles", ["airports.csv", "airlines.csv", "routes.csv", "bases.csv"], true);

export const EXAMPLES: readonly Example[] = [
  {
    title: "Follow edges",
    dialect: "minigql",
    sample: ISLES,
    pane: "Table",
    text: `// Where can one fly from an airline's base?
match (l: Airline) -[:basedAt]-> (a: Airport) -[r: route]-> (b: Airport)
where r.km < 500
return l.name as airline, a.city as base, b.city as destination, r.km as km
order by km`,
  },
  {
    title: "Build a graph, step by step",
    dialect: "minigql",
    sample: { files: [], isGraph: false },
    pane: "Steps",
    text: `(:Person {name string})
(:Person) -[:knows]-> (:Person)

create (ada: Person {name: "Ada"}), (zoe: Person {name: "Zoé"}), (ada) -[:knows]-> (zoe)
match (p: Person) -[:knows]-> (friend: Person)
return p.name, friend.name`,
  },
  {
    title: "Find a shortest path",
    dialect: "cypher",
    sample: ISLES,
    pane: "Graph",
    text: `// The fewest flights from Holtby to Juniper Bay, among all the airports and airlines.
MATCH trip = shortestPath((:Airport {code: 'HOL'})-[:route*]->(:Airport {code: 'JUN'}))
MATCH (place)
RETURN length(trip) AS flights, trip, collect(place) AS places`,
  },
  {
    title: "Count and sum",
    dialect: "cypher",
    sample: ISLES,
    pane: "Table",
    text: `MATCH (a:Airport)-[r:route]->(b)
RETURN a.city AS city, count(*) AS routes, sum(r.km) AS km, collect(b.code) AS destinations
ORDER BY routes DESC, city`,
  },
  {
    title: "Edit an .n4j file",
    dialect: "mykey",
    sample: sample("chess", ["club.n4j"]),
    pane: "Table",
    text: `// Whoever has lost to a coach gets a lesson.
IMPORT "chess/club.n4j"
MATCH (c:Coach)-[:Beat]->(p)
MERGE (c)-[r:Teaches {gap: c.age - p.age}]->(p)
RETURN p.name, r`,
  },
  {
    title: "Ask a graph in four files",
    dialect: "pg",
    sample: sample("club", ["rho.pg", "lambda.pg", "sigma.pg", "prop.pg"]),
    pane: "Table",
    text: `# Is there a minor two edges away from Ann, and does her coaching reach Cy?
populate club/rho.pg club/lambda.pg club/sigma.pg club/prop.pg
kHops 2 ann age < 18
reachable ann cy coaches`,
  },
  {
    title: "Walks with arithmetic",
    dialect: "opra",
    sample: ISLES,
    pane: "Table",
    text: `// The shortest trips from Corvane with no leg over 700 km.
MATCH NODES city(y) PATHS p
SUCH THAT p: x -> y
WHERE (city(p) = "Corvane").*
HAVING MAX(km(p, 'p)) <= 700
MINIMIZE SUM(km(p, 'p))`,
  },
  {
    title: "Intersect a graph with a pattern",
    dialect: "rpq",
    sample: sample("ontologies", ["animals.ttl"]),
    pane: "Table",
    text: `// All the classes that an individual belongs to.
animals = load_graph("ontologies/animals.ttl");
print(map(fun _, class: class, get_reachable(animals & "type" . "subClassOf"*)));`,
  },
];
