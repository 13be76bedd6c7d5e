import { shard as shardGraph } from "@minigql/database";
import { isServerUrl } from "@minigql/database/internal";
import { count } from "@minigql/display/internal";
import { UsageFault } from "../faults.js";
import type { Command } from "./command.js";

const EXAMPLE = "shard postgres://main/graph --on postgres://one/graph --on postgres://two/graph";

export const shard: Command = {
  names: ["shard"],
  summary: "spread a graph in PostgreSQL over several servers",
  operands: "URL",
  flags: ["on", "busy-timeout"],
  examples: [EXAMPLE],

  async execute({ operands, flags, reporter }) {
    const shards = flags.get("on") === "none" && flags.all("on").length === 1 ? [] : flags.all("on");
    if (operands.length !== 1 || !flags.has("on") || ![...operands, ...shards].every(isServerUrl)) {
      const message = "`shard` needs the `postgres://` URL of a graph, and after `--on` that of each shard";
      throw new UsageFault("MissingArgument", message, `as in \`minigql ${EXAMPLE}\``);
    }
    await shardGraph(operands[0], shards, { busyTimeout: flags.duration("busy-timeout") });
    await reporter.note(
      shards.length === 0 ? "the graph is on one server" : `the graph is on ${count(shards.length, "shard")}`,
    );
  },
};
