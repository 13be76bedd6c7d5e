import { fileURLToPath } from "node:url";
import { describe } from "@jest/globals";
import { testFixtures } from "../../../tools/testing/fixtures.js";
import { CYPHER, openWith } from "./support/queries.js";
import { transcript } from "./support/transcript.js";

const fileRoot = fileURLToPath(new URL("../fixtures/data", import.meta.url));

describe.each(["minigql", "cypher"])("%s", (dialect) => {
  testFixtures(new URL(`../fixtures/${dialect}/`, import.meta.url), ({ text }) =>
    transcript(text, { dialect, fileRoot }),
  );
});

const DECLARED = `
  (:Person {id int key, name string, age int?, scores [float]?})
  (:Company {name string})
  (:Person) -[:worksAt {since int}]-> (:Company)
  create (a: Person {id: 1, name: "Ada", age: 36}), (b: Person {id: 2, name: "Bo"}),
    (a) -[:worksAt {since: 2020}]-> (c: Company {name: "Loom"})`;

describe("Cypher under a declared schema", () => {
  testFixtures(new URL("../fixtures/declared/", import.meta.url), async ({ text }) =>
    transcript(text, CYPHER, await openWith(DECLARED, {})),
  );
});
