import type { Command } from "./command.js";

export const ui: Command = {
  names: ["ui"],
  summary: "serve the workbench, a page for exploring a graph, to this machine",
  operands: "",
  flags: ["graph", "db", "busy-timeout", "port"],
  flagHelp: { db: "show a copy of the graph in this database file, which is only read" },
  examples: ["ui --graph flights/", "ui --db people.mgdb --port 8080"],

  async execute(invocation) {
    const { serveWorkbench } = await import("../workbench/serve.js");
    await serveWorkbench(invocation);
  },
};
