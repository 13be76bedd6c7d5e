import { type Database, DIALECT_NAMES } from "@minigql/database/internal";
import { schemaDiagram } from "@minigql/display";
import { withGraph } from "../input/graph.js";
import { soleProgram } from "../input/program.js";
import { checkDestinations } from "../output/destinations.js";
import { Picture } from "../output/pictures.js";
import { printSchemaOf } from "../output/schema-text.js";
import { runScript } from "../programs.js";
import { CHECKING_FLAGS, type Command, PROGRAM_OPERAND } from "./command.js";

export const schema: Command = {
  names: ["schema"],
  summary: "print the types of a graph, or of the graph that a program builds",
  operands: PROGRAM_OPERAND,
  flags: ["eval", ...CHECKING_FLAGS, "timeout", "draw"],
  choices: { dialect: DIALECT_NAMES },
  examples: ["schema --graph flights/", "schema people.q --draw types.png"],

  async execute(invocation) {
    const { operands, flags, reporter, console } = invocation;
    const hasOnlyGraph = (flags.has("graph") || flags.has("db")) && !flags.has("eval") && operands.length === 0;
    const program = hasOnlyGraph ? undefined : await soleProgram(invocation);
    const draw = flags.get("draw");
    checkDestinations([draw], flags, program);
    const picture = draw === undefined ? undefined : new Picture(draw, reporter);

    const print = async (db: Database): Promise<void> => {
      if (program && !(await runScript(db, program, invocation))) return;
      await printSchemaOf(db, console.stdout);
      await picture?.draw(schemaDiagram((await db.schema()).schema));
    };
    await withGraph(invocation, program, print, program ? "run" : "look");
  },
};
