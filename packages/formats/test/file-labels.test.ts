import { expect, test } from "@jest/globals";
import { load, schemaText, source } from "./support.js";

test.each([
  ["data/Person.csv", "Person"],
  ["C:\\data\\people.tsv.gz", "people"],
  ["ldbc-Person_0_0.csv", "Person"],
  ["Person (2).csv", "Person"],
  ["nodes.csv", "Node"],
  ["book1-nodes.csv", "Node"],
  ["karate_vertices.csv", "Node"],
  ["Sheet1.csv", "Node"],
  ["my file.csv", "Node"],
])("the nodes of %s have the type %s", async (name, label) => {
  expect(schemaText(await load(source(name, "id\n1")))).toBe(`(:${label} {id int})`);
});

test.each([
  ["IS_PART_OF.csv", "(:Node) -[:IS_PART_OF]-> (:Node)"],
  ["is_part_of.csv", "(:Node) -[:is_part_of]-> (:Node)"],
  ["Person_WORKS_AT_Firm.csv", "(:Person) -[:WORKS_AT]-> (:Firm)"],
  ["person_knows_person_0_0.csv", "(:person) -[:knows]-> (:person)"],
  ["relationships.csv", "(:Node) -[:edge]-> (:Node)"],
])("the edges of %s are %s", async (name, relation) => {
  expect(schemaText(await load(source(name, "source,target\n1,2")))).toContain(relation);
});
