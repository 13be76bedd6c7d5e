import { DIALECT_NAMES } from "@minigql/database/internal";
import { TABLE_FORMATS } from "@minigql/display/internal";
import { queryOptions } from "../arguments/query-options.js";
import { withGraph } from "../input/graph.js";
import { refuseExtraOperands } from "../input/program.js";
import { CHECKING_FLAGS, type Command, LIMIT_FLAGS } from "./command.js";

export const prompt: Command = {
  names: ["i", "repl"],
  summary: "open a prompt that keeps its graph between statements",
  operands: "",
  flags: [...CHECKING_FLAGS, ...LIMIT_FLAGS, "format", "raw"],
  choices: { format: TABLE_FORMATS, dialect: DIALECT_NAMES },
  examples: ["i --graph flights/", "i --dialect cypher"],

  async execute(invocation) {
    refuseExtraOperands(invocation, 0);
    // A faulty flag ends the call here, rather than each statement.
    queryOptions(invocation.flags);
    const { converse } = await import("../prompt/converse.js");
    await withGraph(invocation, undefined, (db) => converse(db, invocation));
  },
};
