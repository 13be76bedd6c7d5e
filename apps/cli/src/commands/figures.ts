import { DIALECT_NAMES } from "@minigql/database/internal";
import { TABLE_FORMATS } from "@minigql/display/internal";
import { withGraph } from "../input/graph.js";
import { soleProgram } from "../input/program.js";
import { checkDestinations } from "../output/destinations.js";
import { Picture } from "../output/pictures.js";
import { pdfTableWriter, tablePrinter } from "../output/tables.js";
import { runScript } from "../programs.js";
import { CHECKING_FLAGS, type Command, LIMIT_FLAGS, PROGRAM_OPERAND } from "./command.js";

const [GRAPH_FILE, TABLE_FILE] = ["graph.pdf", "table.pdf"];

export const figures: Command = {
  names: ["f"],
  summary: `run a program, then write ${GRAPH_FILE} and ${TABLE_FILE} here`,
  operands: PROGRAM_OPERAND,
  flags: ["eval", ...CHECKING_FLAGS, ...LIMIT_FLAGS, "format", "raw"],
  choices: { format: TABLE_FORMATS, dialect: DIALECT_NAMES },
  examples: ["f people.q"],

  async execute(invocation) {
    const { flags, reporter } = invocation;
    const program = await soleProgram(invocation);
    checkDestinations([GRAPH_FILE, TABLE_FILE], flags, program);

    await withGraph(invocation, program, async (db) => {
      const table = await runScript(db, program, invocation);
      if (!table) return;
      await tablePrinter(invocation)(table);
      await reporter.attempt(async () => {
        await new Picture(GRAPH_FILE, reporter).drawGraph(db, table);
        await reporter.note(`wrote ${GRAPH_FILE}`);
      });
      await pdfTableWriter(TABLE_FILE, invocation)(table);
      await reporter.note(`wrote ${TABLE_FILE}`);
    });
  },
};
