import { DIALECT_NAMES } from "@minigql/database/internal";
import { queryOptions } from "../arguments/query-options.js";
import { Graphs } from "../input/graph.js";
import { allPrograms } from "../input/program.js";
import { CHECKING_FLAGS, type Command, REPORT_FORMATS } from "./command.js";

export const check: Command = {
  names: ["check"],
  summary: "report the errors and warnings of programs without running them",
  operands: "[FILE... | - | -e TEXT]",
  flags: ["eval", ...CHECKING_FLAGS, "format"],
  choices: { format: REPORT_FORMATS, dialect: DIALECT_NAMES },
  examples: ["check people.q people.cypher", "check --graph flights/ routes.q --strict --format json"],

  async execute(invocation) {
    const { flags, reporter } = invocation;
    const graphs = new Graphs(invocation, "look");
    for (const program of await allPrograms(invocation)) {
      const db = await graphs.openFor(program);
      if (db) await reporter.report(await db.check(program.text, queryOptions(flags, program)), program);
    }
    await graphs.close();
  },
};
