import { dirname, resolve } from "node:path";
import { DIALECT_NAMES, dialectOf, parseLiteral, type QueryOptions } from "@minigql/database/internal";
import type { Program } from "../input/program.js";
import { type Flags, invalidValue } from "./parse.js";

function parametersOf(flags: Flags): QueryOptions["params"] {
  const names = new Set<string>();
  const entries = flags.all("param").map((assignment) => {
    const [, name, text] = /^\$?([^=]+)=(.*)$/s.exec(assignment) ?? [];
    if (name === undefined) throw invalidValue("param", assignment, "write `--param NAME=VALUE`");
    if (names.has(name)) throw invalidValue("param", assignment, `\`${name}\` has a value already`);
    names.add(name);
    const literal = parseLiteral(text);
    return [name, literal === undefined ? text : literal];
  });
  return Object.fromEntries(entries);
}

/** How to run this program, or those that are typed at the prompt. */
export function queryOptions(flags: Flags, { path, text }: Partial<Program> = {}): QueryOptions {
  return {
    dialect: flags.choice("dialect", DIALECT_NAMES) ?? (path === undefined ? undefined : dialectOf(path, text)),
    params: parametersOf(flags),
    integers: "bigint",
    strict: flags.has("strict"),
    timeout: flags.duration("timeout"),
    maxMemory: flags.size("max-memory"),
    maxRows: flags.wholeNumber("max-rows"),
    maxProgramLength: flags.wholeNumber("max-program-length"),
    fileRoot: resolve(path === undefined ? "" : dirname(path)),
    allowRead: flags.all("allow-read").map((folder) => resolve(folder)),
    keepGraph: !flags.has("db"),
  };
}
