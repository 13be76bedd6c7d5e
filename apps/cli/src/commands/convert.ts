import { isServerUrl } from "@minigql/database/internal";
import { UsageFault } from "../faults.js";
import { importTo, withGraph } from "../input/graph.js";
import { graphFileWriter } from "../output/graph-file.js";
import { type Command, REPORT_FORMATS } from "./command.js";

export const convert: Command = {
  names: ["convert"],
  summary: "write graph files in the format of the last name, or to a postgres:// URL",
  operands: "IN... OUT",
  flags: ["format"],
  choices: { format: REPORT_FORMATS },
  flagHelp: { format: "how to print errors and warnings" },
  examples: [
    "convert flights/ flights.graphml",
    "convert flights/ postgres://localhost/flights",
    "convert people.cypher people.json.gz",
  ],

  async execute(given) {
    const [inputs, output] = [given.operands.slice(0, -1), given.operands.at(-1)];
    if (inputs.length === 0 || !output) {
      const hint = "as in `minigql convert nodes.csv edges.csv graph.json`";
      throw new UsageFault("MissingArgument", "`convert` needs a graph to read and a file to write", hint);
    }
    const isFromServer = inputs.length === 1 && isServerUrl(inputs[0]);
    if (isServerUrl(output) && !isFromServer) return importTo(output, inputs, given);
    const flags = given.flags.with(isFromServer ? "db" : "graph", inputs);
    const write = await graphFileWriter(output, { ...given, flags });
    await withGraph({ ...given, flags: flags.with("save", [output]) }, undefined, write);
  },
};
