import type { Command } from "./command.js";

export const lsp: Command = {
  names: ["lsp"],
  summary: "serve an editor, by the Language Server Protocol on standard input and output",
  operands: "",
  flags: ["stdio"],
  examples: ["lsp"],

  async execute(invocation) {
    const { serveEditor } = await import("../language-server.js");
    await serveEditor(invocation);
  },
};
