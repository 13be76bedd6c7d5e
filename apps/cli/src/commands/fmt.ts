import type { Command } from "./command.js";

const DIALECTS = ["minigql", "cypher"] as const;

export const fmt: Command = {
  names: ["fmt"],
  summary: "rewrite MiniGQL and Cypher programs in the standard layout",
  operands: "[FILE... | FOLDER... | - | -e TEXT]",
  flags: ["eval", "check", "dialect"],
  choices: { dialect: DIALECTS },
  examples: ["fmt people.q people.cypher", "fmt --check routes.q"],

  async execute(invocation) {
    const { formatPrograms } = await import("../output/formatted-programs.js");
    const chosen = invocation.flags.choice("dialect", DIALECTS);
    await formatPrograms(invocation, chosen ? [chosen] : DIALECTS);
  },
};
