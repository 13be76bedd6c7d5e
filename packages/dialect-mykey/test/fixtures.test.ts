import { describe } from "@jest/globals";
import { testFixtures } from "../../../tools/testing/fixtures.js";
import { createLanguage } from "../src/language.js";
import { hostWith, transcript } from "./harness.js";

describe.each(["clauses", "expressions", "errors"])("%s", (folder) => {
  testFixtures(new URL(`../fixtures/${folder}`, import.meta.url), ({ text }) => transcript(text));
});

describe("explain", () => {
  testFixtures(new URL("../fixtures/explain", import.meta.url), async ({ text }) => {
    const parts = [];
    for (const stage of ["tree", "instructions", "types", "plan"] as const)
      parts.push(`== ${stage}\n${await createLanguage().explain(text, stage, hostWith().host)}`);
    return parts.join("\n");
  });
});
