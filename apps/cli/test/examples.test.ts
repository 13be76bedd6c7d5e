import { testFixtures } from "../../../tools/testing/fixtures.js";
import { FIXTURES, minigql, useScratchFolder } from "./harness.js";

useScratchFolder();

// A folder is a graph. A file is a program, whose first line may give the flags that it needs.
testFixtures(FIXTURES, async ({ name, text }) => {
  const flags = /^\/\/ flags:( .*)/.exec(text)?.[1] ?? "";
  const args = text === "" ? `schema --graph fixtures/${name}` : `run fixtures/${name}${flags}`;
  const { status, all } = await minigql(args);
  return `$ minigql ${args}\n${all}${status === 0 ? "" : `exit status ${status}`}`;
});
