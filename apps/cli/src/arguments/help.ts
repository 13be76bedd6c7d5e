import type { Command } from "../commands/command.js";
import { FLAGS, type FlagName } from "./flags.js";

type Entry = readonly [term: string, meaning: string];

export function definitionList(entries: readonly Entry[]): string {
  const width = Math.max(...entries.map(([term]) => term.length));
  return entries.map(([term, meaning]) => `  ${term.padEnd(width)}  ${meaning}`).join("\n");
}

function flagEntry(name: FlagName, choices?: readonly string[], help = FLAGS[name].help): Entry {
  const { short, value } = FLAGS[name];
  const term = [short && `-${short},`, `--${name}`, value].filter(Boolean).join(" ");
  return [term, choices ? `${help}: ${choices[0]} (the default), ${choices.slice(1).join(", ")}` : help];
}

function exampleList(examples: readonly string[]): string {
  return examples.map((example) => `  minigql ${example}`).join("\n");
}

export function generalHelp(commands: readonly Command[]): string {
  return `minigql: a statically typed graph query language and embedded graph database

Usage: minigql COMMAND [FLAGS]

Commands:
${definitionList(commands.map(({ names, summary }) => [names.join(", "), summary]))}

Flags:
${definitionList([["-h, --help", "show this help, or after a command its flags"], flagEntry("version")])}

Examples:
${exampleList(commands.flatMap(({ examples }) => examples.slice(0, 2)))}

Exit status: 0 done, 1 the program or its data is at fault, 2 the call is.
`;
}

export function commandHelp({ names, operands, summary, flags, choices, flagHelp, examples }: Command): string {
  return `minigql ${names[0]}: ${summary}

Usage: ${["minigql", names[0], operands, "[FLAGS]"].filter(Boolean).join(" ")}

Flags:
${definitionList(flags.map((name) => flagEntry(name, choices?.[name], flagHelp?.[name])))}

Examples:
${exampleList(examples)}
`;
}
