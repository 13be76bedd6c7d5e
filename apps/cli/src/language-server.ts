import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { Fault } from "@minigql/diagnostics";
import type { Invocation } from "./commands/command.js";
import { UsageFault } from "./faults.js";
import { entryAt } from "./input/files.js";

/** Hands the process to the server, which has a bundle of its own because the extension ships it too. */
export async function serveEditor({ operands, console, reporter }: Invocation): Promise<never> {
  if (operands.length > 0)
    throw new UsageFault("UnexpectedArgument", `\`${operands[0]}\` was not expected`, "the editor names the files");
  const server = fileURLToPath(new URL("../language-server/server.cjs", import.meta.url));
  if (!entryAt(server)) {
    const hint = "install minigql again, or in a clone run `npm run build`";
    throw new Fault("FileNotFound", `the language server is not at \`${server}\``, hint);
  }
  if (console.stdin.isTTY) await reporter.note("This command is for an editor to start. Ctrl-C stops it.");
  createRequire(import.meta.url)(server);
  // The server ends the process, with the status that the protocol asks for.
  return new Promise(() => {});
}
