import { pathToFileURL } from "node:url";
import type { Database } from "@minigql/database";
import type { Engine } from "./engine.js";

export async function connect(entry: string): Promise<Engine> {
  const library: { open(): Promise<Database> } = await import(pathToFileURL(entry).href);
  const db = await library.open();
  return {
    load: (folder) => db.import(folder),
    run: async ({ cypher, params }) => (await db.query(cypher, { dialect: "cypher", params })).rows,
  };
}
