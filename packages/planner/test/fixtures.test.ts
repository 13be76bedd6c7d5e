import { describe, expect } from "@jest/globals";
import { isError } from "@minigql/diagnostics";
import { normalize } from "@minigql/normalizer";
import { parse } from "@minigql/parser";
import { typecheck } from "@minigql/typechecker";
import { testFixtures } from "../../../tools/testing/fixtures.js";
import { plan, printPlan } from "../src/index.js";

const required = (name, kind) => ({ name, type: { kind }, optional: false });
const nodeType = (label, ...attributes) => ({ label, attributes, declared: true });
const relationType = (source, label, target) => ({ source, label, target, attributes: [], declared: true });

const schema = {
  nodeTypes: [
    // Some people have no `rank`, so reading it can fail.
    nodeType("Person", required("name", "string"), required("age", "int"), {
      ...required("rank", "int"),
      hasGaps: true,
    }),
    nodeType("City", required("name", "string")),
    nodeType("Country", required("name", "string"), required("area", "int")),
  ],
  relationTypes: [
    relationType("Person", "knows", "Person"),
    relationType("Person", "livesIn", "City"),
    relationType("City", "partOf", "Country"),
  ],
};

const COUNTS = {
  node: { Person: 10_000, City: 100, Country: 5 },
  edge: { knows: 50_000, livesIn: 9_000, partOf: 90 },
};

const statistics = {
  count: (element, label) =>
    label === undefined ? Object.values(COUNTS[element]).reduce((sum, count) => sum + count) : COUNTS[element][label],
  distinctValues: (element, label, attribute) => (attribute === "name" ? statistics.count(element, label) : 50),
};

/** They also vouch for the labels at the ends of edges, and for the lack of loops. */
const certainStatistics = {
  ...statistics,
  endsHaveLabel: (relation, end, label) =>
    schema.relationTypes.every((type) => type.label !== relation || type[end] === label),
  isLoopFree: () => true,
};

function planned({ name, text }, options, known = statistics) {
  const parsed = parse(text, { dialect: name.endsWith(".cypher") ? "cypher" : "minigql" });
  expect(parsed.diagnostics).toEqual([]);
  const { statements, diagnostics } = typecheck(normalize(parsed.program).program, { schema });
  expect(diagnostics.filter(isError)).toEqual([]);
  return printPlan(plan(statements[0], known, options));
}

const folder = (name) => new URL(`../fixtures/${name}`, import.meta.url);

describe.each(["order", "lookups", "hazards", "subqueries"])("%s", (name) => {
  testFixtures(folder(name), (fixture) => planned(fixture));
});

describe("rules", () => {
  testFixtures(folder("rules"), (fixture) => planned(fixture, {}, certainStatistics));
});

describe("with rewrites off", () => {
  testFixtures(folder("as-written"), (fixture) => planned(fixture, { rewrites: false }));
});
