import { hasDatabaseName } from "@minigql/database/internal";
import { diagnosticsOf, didYouMean } from "@minigql/diagnostics/internal";
import { commandHelp, generalHelp } from "./arguments/help.js";
import { type Arguments, parseArguments } from "./arguments/parse.js";
import type { Command } from "./commands/command.js";
import { COMMANDS } from "./commands/commands.js";
import { prompt } from "./commands/prompt.js";
import type { Console } from "./console.js";
import { EXIT, oneOf, UsageFault } from "./faults.js";
import { isGraph } from "./input/files.js";
import { Reporter } from "./output/reporter.js";

/** The bundler defines it. */
declare const MINIGQL_VERSION: string | undefined;

/** What other tools call a command, and what it is here. */
const SYNONYMS: ReadonlyMap<string, string> = new Map([
  ["query", "run"],
  ["import", "convert"],
  ["export", "convert"],
  ["shell", "i"],
  ["version", "--version"],
]);

function hintForCommand(word: string): string {
  if (/\s/.test(word)) return "to run a query, write `minigql run -e` before it";
  if (SYNONYMS.has(word)) return `did you mean \`minigql ${SYNONYMS.get(word)}\`?`;
  if (/[./\\]/.test(word))
    return `did you mean \`minigql ${hasDatabaseName(word) ? "i --db" : isGraph(word) ? "i --graph" : "run"} ${word}\`?`;
  const names = COMMANDS.flatMap(({ names }) => names);
  return didYouMean(word, [...names, "help"]) ?? `use ${oneOf(names)}`;
}

function commandNamed(name: string): Command {
  const command = COMMANDS.find(({ names }) => names.includes(name));
  if (command) return command;
  throw new UsageFault("UnknownCommand", `there is no command \`${name}\``, hintForCommand(name));
}

function missingCommand({ flags }: Arguments): UsageFault {
  const hint = flags.has("eval") ? "did you mean `minigql run -e …`?" : "`minigql --help` lists the commands";
  return new UsageFault("MissingCommand", "no command was given", hint);
}

async function dispatch(parsed: Arguments, console: Console, reporter: Reporter): Promise<void> {
  const { flags, positionals } = parsed;
  const [name, ...operands] = positionals;
  if (flags.has("version")) {
    return console.stdout.write(`minigql ${typeof MINIGQL_VERSION === "string" ? MINIGQL_VERSION : "unreleased"}\n`);
  }
  if (flags.has("help") || name === "help") {
    const topic = positionals.find((word) => word !== "help");
    return console.stdout.write(topic === undefined ? generalHelp(COMMANDS) : commandHelp(commandNamed(topic)));
  }
  const command = positionals.length > 0 ? commandNamed(name) : prompt;
  if (positionals.length === 0 && (flags.has("eval") || !console.stdin.isTTY)) throw missingCommand(parsed);
  flags.validate(command);
  reporter.limitErrors(flags.wholeNumber("max-errors"));
  return command.execute({ operands, flags, console, reporter });
}

/** Does what the arguments ask and gives the exit status. It never rejects. */
export async function runCommandLine(args: readonly string[], console: Console): Promise<number> {
  const parsed = parseArguments(args);
  const reporter = new Reporter(console.stderr, parsed.flags.get("format") === "json");
  let callIsAtFault = false;
  try {
    await dispatch(parsed, console, reporter);
  } catch (thrown) {
    callIsAtFault = thrown instanceof UsageFault;
    await reporter.report(diagnosticsOf(thrown));
  }
  await reporter.finish();
  if (callIsAtFault) return EXIT.callFault;
  return reporter.failed ? EXIT.programFault : EXIT.done;
}
