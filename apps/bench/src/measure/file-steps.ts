import { pathToFileURL } from "node:url";
import type { open } from "@minigql/database";
import { match } from "ts-pattern";
import { median, timed } from "./timing.js";

const COMMITS = 300;
const CYPHER = { dialect: "cypher" } as const;

export type FileStep = "load" | "save" | "open" | "commit";

export interface FileJob {
  readonly step: FileStep;
  readonly entry: string;
  /** The folder of the graph's CSV files. */
  readonly csv: string;
  readonly path: string;
}

/** The milliseconds of one step with the database file. */
export async function timeFileStep({ step, entry, csv, path }: FileJob): Promise<number> {
  const library: { open: typeof open } = await import(pathToFileURL(entry).href);
  return match(step)
    .with("load", async () => (await timed(async () => (await library.open()).import(csv))).ms)
    .with("save", async () => {
      const db = await library.open();
      await db.import(csv);
      return (await timed(() => db.export(path))).ms;
    })
    .with("open", async () => {
      const lookup = "MATCH (p:Person {id: 7}) RETURN p.age";
      const { ms, result } = await timed(async () => (await library.open(path)).query(lookup, CYPHER));
      if (result.rows.length !== 1) throw new Error("the lookup did not find its node");
      return ms;
    })
    .with("commit", async () => {
      const db = await library.open(path);
      const times: number[] = [];
      for (let id = 0; id < COMMITS; id++)
        times.push((await timed(() => db.query("CREATE (:Account {id: $id})", { ...CYPHER, params: { id } }))).ms);
      return median(times);
    })
    .exhaustive();
}
