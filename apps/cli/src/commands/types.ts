import { sep } from "node:path";
import { DIALECT_NAMES, declarationFile } from "@minigql/database/internal";
import { queryOptions } from "../arguments/query-options.js";
import { Graphs } from "../input/graph.js";
import { allPrograms } from "../input/program.js";
import { byExtension, checkDestinations, outputPath, writeOutput } from "../output/destinations.js";
import type { Command } from "./command.js";

const EXTENSIONS = { ".ts": true, ".mts": true, ".cts": true };

export const types: Command = {
  names: ["types"],
  summary: "write TypeScript types for the parameters and rows of programs",
  operands: "[FILE... | - | -e TEXT]",
  flags: ["eval", "graph", "db", "dialect", "strict", "max-errors", "output"],
  choices: { dialect: DIALECT_NAMES },
  flagHelp: { output: "write the types there, such as queries.d.ts" },
  examples: ["types --graph flights/ routes.q shortest.cypher --output queries.d.ts"],

  async execute(invocation) {
    const { flags, reporter, console } = invocation;
    const path = outputPath(flags);
    const programs = await allPrograms(invocation);
    for (const program of programs) checkDestinations([path], flags, program);
    // A forgotten name would make the first program the output.
    if (path !== undefined) byExtension(path, EXTENSIONS);

    const graphs = new Graphs(invocation, "look");
    const queries = new Map<string, string>();
    for (const program of programs) {
      const db = await graphs.openFor(program);
      if (!db) continue;
      const options = queryOptions(flags, program);
      await reporter.report(await db.check(program.text, options), program);
      if (reporter.failed) continue;
      queries.set(
        program.name.replaceAll(sep, "/"),
        await db.explain(program.text, { ...options, stage: "typescript" }),
      );
    }
    await graphs.close();
    if (reporter.failed) return;
    const text = declarationFile(queries);
    await (path === undefined ? console.stdout.write(text) : writeOutput(path, [text]));
  },
};
