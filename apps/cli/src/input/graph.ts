import { type Database, open } from "@minigql/database";
import type { Invocation } from "../commands/command.js";
import { requireEntry } from "./files.js";

/** Lends `use` a database that holds the graphs of `--graph`. */
export async function withGraph({ flags, reporter }: Invocation, use: (db: Database) => Promise<void>): Promise<void> {
  const paths = flags.all("graph");
  for (const path of paths) requireEntry(path);
  const db = await open();
  try {
    if (paths.length > 0) await reporter.report((await db.import(paths)).warnings);
    await use(db);
  } finally {
    await db.close();
  }
}
