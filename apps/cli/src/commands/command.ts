import type { FlagRules } from "../arguments/flags.js";
import type { Flags } from "../arguments/parse.js";
import type { Console } from "../console.js";
import type { Reporter } from "../output/reporter.js";

/** One call of a command. */
export interface Invocation {
  readonly operands: readonly string[];
  readonly flags: Flags;
  readonly console: Console;
  readonly reporter: Reporter;
}

/** A command with all that its help says. It fails by reporting an error or by throwing. */
export interface Command extends FlagRules {
  readonly summary: string;
  readonly operands: string;
  /** Each without the leading `minigql`. The general help shows the first two. */
  readonly examples: readonly string[];
  execute(invocation: Invocation): Promise<void>;
}

export const PROGRAM_OPERAND = "[FILE | - | -e TEXT]";

/** The flags of every command that checks a program. */
export const CHECKING_FLAGS = [
  "graph",
  "db",
  "read-only",
  "busy-timeout",
  "dialect",
  "param",
  "allow-read",
  "strict",
  "max-errors",
  "max-program-length",
] as const;

/** The flags of every command that runs one. */
export const LIMIT_FLAGS = ["timeout", "max-memory", "max-rows"] as const;

/** For a command that prints no table. */
export const REPORT_FORMATS = ["text", "json"] as const;
