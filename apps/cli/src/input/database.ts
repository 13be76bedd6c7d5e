import { type Database, open } from "@minigql/database";
import { isServerUrl } from "@minigql/database/internal";
import { diagnose, printable } from "@minigql/diagnostics/internal";
import { type Flags, invalidValue } from "../arguments/parse.js";
import type { Invocation } from "../commands/command.js";
import { UsageFault } from "../faults.js";
import { entryAt, hasGraphName, requireEntry, similarFile } from "./files.js";
import type { Program } from "./program.js";

/** Whether a command runs programs, or only looks at the graph. */
export type Access = "run" | "look";

export function isMissingFile(path: string | undefined): boolean {
  return path !== undefined && !isServerUrl(path) && !entryAt(path);
}

/** `--db` is easily taken for `--graph` or `--save`. */
function refuseOtherData(path: string): void {
  if (entryAt(path)?.isDirectory())
    throw invalidValue("db", path, `to load the files of a folder, write \`--graph ${path}\``);
  if (isMissingFile(path) && hasGraphName(path))
    throw invalidValue("db", path, "end a new database's name in `.mgdb`; `--graph` and `--save` take other formats");
}

/** Opens the file or the server of `--db`, or without one an empty graph in memory. */
export function openDatabase(flags: Flags, access: Access): Promise<Database> {
  const path = flags.get("db");
  if (path === undefined) {
    const stray = (["read-only", "busy-timeout"] as const).find((flag) => flags.has(flag));
    if (stray) throw new UsageFault("MissingArgument", `\`--${stray}\` goes with \`--db FILE\``);
    return open();
  }
  const readOnly = access === "look" || flags.has("read-only");
  if (readOnly && flags.has("graph")) {
    const message = "`--graph` would add to the graph of `--db`, which this call only reads";
    const hint = isServerUrl(path) ? undefined : `to join them in memory, write \`--graph ${path}\``;
    throw new UsageFault("UnexpectedArgument", message, hint);
  }
  if (readOnly && !isServerUrl(path)) requireEntry(path);
  refuseOtherData(path);
  return open(path, { readOnly, busyTimeout: flags.duration("busy-timeout") });
}

/** Removes the file that a failed call has made, unless something is stored in it. Its name may have been a slip. */
export async function takeBack(db: Database, { flags, reporter }: Invocation): Promise<void> {
  // Beside the failure that is being reported, an empty file that stays is of no account.
  if (!(await db.removeUntouchedFile().catch(() => false))) return;
  const path = flags.get("db") ?? "";
  const remark = `there was no database \`${path}\`, and none has been made`;
  await reporter.note(printable([remark, similarFile(path)].filter(Boolean).join("; ")));
}

/** Rolls back a transaction that is still open, and says so. That is a fault of a script, but not of a prompt. */
export async function dropTransaction(db: Database, { reporter }: Invocation, script?: Program): Promise<void> {
  if (!db.inTransaction) return;
  await db.query("rollback");
  const message = `the ${script ? "program" : "input"} ended inside a transaction, which has been rolled back`;
  const problem = { code: "InvalidTransaction", message, hint: "end it with `commit` to keep its changes" };
  await reporter.report([diagnose("runtime", problem, undefined, script ? "error" : "warning")], script);
}
