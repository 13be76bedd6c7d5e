import { describe } from "@jest/globals";
import { testFixtures } from "../../../tools/testing/fixtures.js";
import { FIXTURES, graphFor, language, transcript } from "./harness.js";

describe("queries", () => testFixtures(new URL("queries/", FIXTURES), ({ text }) => transcript(text)));
describe("mistakes", () => testFixtures(new URL("mistakes/", FIXTURES), ({ text }) => transcript(text)));

describe("explain", () =>
  testFixtures(new URL("explain/", FIXTURES), async ({ text }) => {
    const host = { graph: await graphFor(text) };
    const stages = ["tree", "instructions", "types", "plan"];
    const texts = await Promise.all(stages.map((stage) => language.explain(text, stage, host)));
    return texts.map((explained, at) => `== ${stages[at]}\n${explained}`).join("\n");
  }));
