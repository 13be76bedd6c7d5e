import { spawnSync } from "node:child_process";
import { delimiter, join } from "node:path";

const TIMEOUT_MS = 50_000;
const PROMPT = "$ ";
/** Follows each command: marks the end of its output with a NUL, and keeps its status for `echo $?`. */
const END_OF_OUTPUT = "status=$?; printf '\\0'; (exit $status)";

/** What the script prints on stdout. It must succeed. */
export function runScript(script: string, folder: string): string {
  const run = spawnSync(process.execPath, ["--input-type=module", "--eval", script], optionsFor(folder));
  if (run.status !== 0) throw run.error ?? new Error(`The example failed:\n${run.stderr}`);
  return endLine(run.stdout);
}

/** Types the session's commands into one shell, and gives the session as it then reads. */
export function replaySession(session: string, folder: string): string {
  const commands = commandsOf(session);
  if (commands.length === 0) throw new Error(`A console block needs a line that starts with "${PROMPT}".`);
  const script = ["exec 2>&1", ...commands.flatMap((command) => [command, END_OF_OUTPUT])].join("\n");
  const run = spawnSync("sh", ["-c", script], optionsFor(folder));
  if (run.error) throw run.error;
  const outputs = run.stdout.split("\0");
  return commands.map((command, index) => `${PROMPT}${command}\n${endLine(outputs.at(index) ?? "")}`).join("");
}

function commandsOf(session: string): string[] {
  const commands: string[] = [];
  let unfinished = false;
  for (const line of session.split("\n")) {
    if (!unfinished && !line.startsWith(PROMPT)) continue;
    const command: string = unfinished ? `${commands.pop()}\n${line}` : line.slice(PROMPT.length);
    commands.push(command);
    unfinished = isUnfinished(command);
  }
  return commands;
}

/** Whether a shell would wait for another line: after a backslash, an open quote or a pipe, or in a here-document. */
function isUnfinished(command: string): boolean {
  // An unfinished here-document is no error by itself, but it swallows the closing brace.
  return command.endsWith("\\") || spawnSync("sh", ["-n", "-c", `{ ${command}\n}`]).status !== 0;
}

/** A bare environment, so that the reader's colours, width and time zone do not show in the output. */
function optionsFor(folder: string) {
  const PATH = [join(folder, "node_modules", ".bin"), process.env.PATH].join(delimiter);
  return { cwd: folder, env: { PATH, HOME: folder, TZ: "UTC" }, encoding: "utf8", timeout: TIMEOUT_MS } as const;
}

function endLine(text: string): string {
  return text === "" || text.endsWith("\n") ? text : `${text}\n`;
}
