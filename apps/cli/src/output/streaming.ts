import type { Database, ResultValue, RowStream } from "@minigql/database";
import { formatTable, type TableFormat, type TableOptions } from "@minigql/display";
import { queryOptions } from "../arguments/query-options.js";
import type { Invocation } from "../commands/command.js";
import type { Program } from "../input/program.js";
import { writeOutput } from "./destinations.js";

const ROWS_AT_ONCE = 1024;

/** A line of these depends on its row alone. */
export function isStreamed(format: string | undefined): format is "csv" | "jsonl" {
  return format === "csv" || format === "jsonl";
}

async function* textOf(
  stream: RowStream,
  format: TableFormat,
  { byKey, ...options }: TableOptions & { byKey: boolean },
): AsyncGenerator<string> {
  const { columns } = await stream.head();
  const rows: ResultValue[][] = [];
  let continues = false;
  for await (const row of stream) {
    if (rows.push(row) < ROWS_AT_ONCE) continue;
    yield* await formatTable({ columns, rows: rows.splice(0), byKey }, format, { ...options, continues });
    continues = true;
  }
  yield* await formatTable({ columns, rows, byKey }, format, { ...options, continues });
}

/** A program that ends inside a transaction has failed, and is reported as such later. Its file stays as it was. */
async function writeIfFinished(path: string, chunks: AsyncIterable<string>, db: Database): Promise<void> {
  const unfinished = new Error("a transaction is open");
  async function* checked(): AsyncGenerator<string> {
    yield* chunks;
    if (db.inTransaction) throw unfinished;
  }
  await writeOutput(path, checked()).catch((error: unknown) => {
    if (error !== unfinished) throw error;
  });
}

/** Runs the program and writes its rows as they come, to the file or else to standard output. */
export async function streamProgram(
  db: Database,
  program: Program,
  invocation: Invocation,
  { format, path }: { format: TableFormat; path?: string },
): Promise<void> {
  const { flags, reporter, console } = invocation;
  await reporter.attempt(async () => {
    const options = queryOptions(flags, program);
    const stream = db.stream(program.text, options);
    await reporter.report((await stream.head()).warnings, program);
    const layout = { raw: flags.has("raw"), byKey: options.dialect === "opra" };
    if (path !== undefined) return writeIfFinished(path, textOf(stream, format, layout), db);
    for await (const chunk of textOf(stream, format, { ...layout, width: console.stdout.width })) {
      await console.stdout.write(chunk);
      if (console.stdout.closed) return;
    }
  }, program);
}
