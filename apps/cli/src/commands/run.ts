import { DIALECT_NAMES } from "@minigql/database/internal";
import { TABLE_FORMATS } from "@minigql/display/internal";
import { queryOptions } from "../arguments/query-options.js";
import { withGraph } from "../input/graph.js";
import { soleProgram } from "../input/program.js";
import { checkDestinations, outputPath } from "../output/destinations.js";
import { graphFileWriter } from "../output/graph-file.js";
import { Picture } from "../output/pictures.js";
import { isStreamed, streamProgram } from "../output/streaming.js";
import { formatFor, tableFileWriter, tablePrinter } from "../output/tables.js";
import { runScript } from "../programs.js";
import { CHECKING_FLAGS, type Command, LIMIT_FLAGS, PROGRAM_OPERAND } from "./command.js";

export const run: Command = {
  names: ["run"],
  summary: "run a program and print its table",
  operands: PROGRAM_OPERAND,
  flags: ["eval", ...CHECKING_FLAGS, ...LIMIT_FLAGS, "format", "output", "raw", "save", "draw"],
  choices: { format: TABLE_FORMATS, dialect: DIALECT_NAMES },
  examples: [
    "run people.q",
    `run --graph flights/ -e 'match (a: Airport) where a.runways > 1 return a'`,
    "run --graph flights/ shortest.cypher --param from=COR --param to=FEN --output trip.csv",
    "run --db people.mgdb people.q",
    "run --db postgres://localhost/flights routes.q",
    "run people.q --save people.json --draw people.svg",
  ],

  async execute(invocation) {
    const { flags, reporter } = invocation;
    const [tablePath, save, draw] = [outputPath(flags), flags.get("save"), flags.get("draw")];
    const program = await soleProgram(invocation);
    checkDestinations([tablePath, draw], flags, program);
    const writeTable =
      tablePath === undefined
        ? tablePrinter(invocation)
        : tableFileWriter(tablePath, invocation, queryOptions(flags, program).dialect);
    const writeGraph =
      save === undefined ? undefined : await graphFileWriter(save, invocation, program, [tablePath, draw]);
    const picture = draw === undefined ? undefined : new Picture(draw, reporter);

    const format = formatFor(tablePath, invocation);

    await withGraph(invocation, program, async (db) => {
      if (isStreamed(format) && !writeGraph && !picture)
        return streamProgram(db, program, invocation, { format, path: tablePath });
      const table = await runScript(db, program, invocation, { live: tablePath === undefined });
      if (!table) return;
      // One output that fails does not cost the others.
      if (writeGraph) await reporter.attempt(() => writeGraph(db));
      await reporter.attempt(() => writeTable(table));
      await picture?.drawGraph(db, table);
    });
  },
};
