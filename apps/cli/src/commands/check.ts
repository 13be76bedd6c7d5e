import { DIALECT_NAMES } from "@minigql/database";
import { queryOptions } from "../arguments/query-options.js";
import { withGraph } from "../input/graph.js";
import { inlineProgram, type Program, programOperands, readProgram } from "../input/program.js";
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
    const programs: Program[] = flags.has("eval") ? [inlineProgram(invocation)] : [];
    for (const operand of programOperands(invocation)) {
      const program = await reporter.attempt(() => readProgram(operand, invocation));
      if (program) programs.push(program);
    }
    await withGraph(invocation, async (db) => {
      for (const program of programs) {
        await reporter.report(await db.check(program.text, queryOptions(flags, program.path)), program);
      }
    });
  },
};
