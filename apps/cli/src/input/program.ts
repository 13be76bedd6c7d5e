import { readFileSync } from "node:fs";
import { hasDatabaseName } from "@minigql/database/internal";
import type { Invocation } from "../commands/command.js";
import { UsageFault } from "../faults.js";
import { decodeProgram } from "./decode.js";
import { isGraph, requireEntry, unreadable } from "./files.js";

export interface Program {
  /** What diagnostics call it. */
  readonly name: string;
  readonly text: string;
  /** If it is a file. */
  readonly path?: string;
}

const STDIN = "-";
const GRAPH_HINT = "to load a graph, write `--graph` before each of its files or folders";

/** What to do with an operand that is no program. */
function hintFor(operand: string): string {
  return hasDatabaseName(operand) ? `to open a database, write \`--db ${operand}\`` : GRAPH_HINT;
}

function readFile(path: string): Uint8Array {
  const entry = requireEntry(path, /[\s(]/.test(path) ? "to run this as a query, write `-e` before it" : undefined);
  if (isGraph(path) || hasDatabaseName(path)) {
    const kind = entry.isDirectory() ? "a folder" : "a data file";
    throw new UsageFault("NotAProgram", `\`${path}\` is ${kind}, not a program`, hintFor(path));
  }
  try {
    return readFileSync(path);
  } catch (error) {
    throw unreadable(path, error);
  }
}

/** The program in a file, or for `-` on standard input. */
async function readProgram(operand: string, { console }: Invocation): Promise<Program> {
  if (operand !== STDIN) return { name: operand, path: operand, text: decodeProgram(readFile(operand), operand) };
  const { buffer } = await import("node:stream/consumers");
  return { name: "<stdin>", text: decodeProgram(await buffer(console.stdin), "<stdin>") };
}

/** The operands for `readProgram`: none beside `-e`, and standard input if it is piped and nothing else is named. */
function programOperands({ operands, flags, console }: Invocation): readonly string[] {
  if (flags.has("eval") && operands.length > 0) {
    const isData = flags.has("graph") || isGraph(operands[0]) || hasDatabaseName(operands[0]);
    const hint = isData ? hintFor(operands[0]) : "put the whole query in quotes";
    throw new UsageFault("UnexpectedArgument", `\`${operands[0]}\` is given as well as \`-e\``, hint);
  }
  if (flags.has("eval") || operands.length > 0) return operands;
  if (!console.stdin.isTTY) return [STDIN];
  throw new UsageFault("MissingProgram", "no program was given", "name a file, or write a query after `-e`");
}

function inlineProgram({ flags }: Invocation): Program {
  return { name: "<text>", text: flags.get("eval") ?? "" };
}

export function refuseExtraOperands({ operands, flags }: Invocation, most: number): void {
  if (operands.length <= most) return;
  const data = operands.find(hasDatabaseName) ?? operands.find(isGraph);
  const extra = data ?? operands[most];
  const hint = most === 0 || flags.has("graph") || data ? hintFor(extra) : "give one program at a time";
  throw new UsageFault("UnexpectedArgument", `\`${extra}\` was not expected`, hint);
}

/** The programs that the call names. One that cannot be decoded is reported and left out. */
export async function allPrograms(invocation: Invocation): Promise<Program[]> {
  const programs = invocation.flags.has("eval") ? [inlineProgram(invocation)] : [];
  for (const operand of programOperands(invocation)) {
    const program = await invocation.reporter.attempt(() => readProgram(operand, invocation));
    if (program) programs.push(program);
  }
  return programs;
}

/** The one program that the call names. */
export async function soleProgram(invocation: Invocation): Promise<Program> {
  const operands = programOperands(invocation);
  refuseExtraOperands(invocation, 1);
  return operands.length === 0 ? inlineProgram(invocation) : readProgram(operands[0], invocation);
}
