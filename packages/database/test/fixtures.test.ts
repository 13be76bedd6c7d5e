import { fileURLToPath } from "node:url";
import { describe } from "@jest/globals";
import { testFixtures } from "../../../tools/testing/fixtures.js";
import { DIALECT_NAMES } from "../src/index.js";
import { transcript } from "./support/transcript.js";

const fileRoot = fileURLToPath(new URL("../fixtures/data", import.meta.url));

describe.each(DIALECT_NAMES)("%s", (dialect) => {
  testFixtures(new URL(`../fixtures/${dialect}/`, import.meta.url), ({ text }) =>
    transcript(text, { dialect, fileRoot }),
  );
});
