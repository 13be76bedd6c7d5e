import { type Block, type Example, examplesOf, replaceBlocks } from "./markdown.js";
import { replaySession, runScript } from "./run.js";

/** Runs the page's examples in order in one folder, and gives the page with the outputs that they really have. */
export function withActualOutputs(page: string, folder: string): string {
  return replaceBlocks(page, new Map(examplesOf(page).flatMap((example) => run(example, folder))));
}

function run(example: Example, folder: string): [Block, string][] {
  if (example.kind === "console") return [[example.session, replaySession(example.session.text, folder)]];
  const printed = runScript(example.script.text, folder);
  if (example.output) return [[example.output, printed]];
  if (printed === "") return [];
  throw new Error(`The js block at line ${example.script.line} needs a text block with its output:\n${printed}`);
}
