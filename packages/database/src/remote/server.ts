import type { Graph } from "@minigql/graph";
import { PostgresGraph } from "@minigql/postgres/internal";
import type { OpenOptions } from "../api/options.js";
import type { Engine } from "../engine/engine.js";
import { storeGraph } from "./import.js";
import { RemoteEngine, reported } from "./remote-engine.js";

export async function connect(url: string, options: OpenOptions): Promise<Engine> {
  const engine = new RemoteEngine(new PostgresGraph(url, options));
  await engine.refresh().catch(async (error: unknown) => {
    await engine.close();
    throw error;
  });
  return engine;
}

function once(server: PostgresGraph, work: (server: PostgresGraph) => Promise<void>): Promise<void> {
  return reported(work(server)).finally(() => server.close());
}

export function saveTo(url: string, graph: Graph): Promise<void> {
  return once(new PostgresGraph(url), (server) => server.change(async (_, start) => storeGraph(await start(), graph)));
}

export function spread(url: string, shardUrls: readonly string[], options: OpenOptions): Promise<void> {
  return once(new PostgresGraph(url, options), (server) => server.shard(shardUrls));
}
