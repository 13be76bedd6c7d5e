import { DIALECT_NAMES } from "@minigql/database/internal";
import { invalidValue } from "../arguments/parse.js";
import { withGraph } from "../input/graph.js";
import { soleProgram } from "../input/program.js";
import { explainProgram, STAGES } from "../programs.js";
import { CHECKING_FLAGS, type Command, LIMIT_FLAGS, PROGRAM_OPERAND } from "./command.js";

export const explain: Command = {
  names: ["explain"],
  summary: "show what a stage makes of a program",
  operands: PROGRAM_OPERAND,
  flags: ["eval", "stage", "profile", ...CHECKING_FLAGS, ...LIMIT_FLAGS],
  choices: { stage: STAGES, dialect: DIALECT_NAMES },
  examples: ["explain people.q --stage instructions", "explain --graph flights/ routes.q --profile"],

  async execute(invocation) {
    const program = await soleProgram(invocation);
    const stage = invocation.flags.choice("stage", STAGES) ?? STAGES[0];
    if (stage !== "plan" && invocation.flags.has("profile"))
      throw invalidValue("stage", stage, "`--profile` goes with the stage `plan`");
    const access = invocation.flags.has("profile") ? "run" : "look";
    await withGraph(invocation, program, (db) => explainProgram(db, program, stage, invocation), access);
  },
};
