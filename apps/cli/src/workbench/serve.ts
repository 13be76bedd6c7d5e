import { once } from "node:events";
import type { Server } from "node:http";
import { fileURLToPath } from "node:url";
import { isServerUrl } from "@minigql/database/internal";
import { Fault } from "@minigql/diagnostics";
import { type Flags, invalidValue } from "../arguments/parse.js";
import type { Invocation } from "../commands/command.js";
import { systemReason, UsageFault } from "../faults.js";
import { graphFiles } from "./graph-files.js";
import { addressOf, listen, type Site } from "./server.js";
import { siteOf } from "./site.js";

/** Links and the saved draft belong to a port, so it is the same whenever it can be. */
const USUAL_PORT = 7447;
const HIGHEST_PORT = 65_535;

function chosenPort(flags: Flags): number | undefined {
  const value = flags.get("port");
  if (value === undefined) return undefined;
  if (/^\d+$/.test(value) && Number(value) <= HIGHEST_PORT) return Number(value);
  throw invalidValue("port", value, `give a number up to ${HIGHEST_PORT}, or 0 for any free port`);
}

function start(site: Site, port: number | undefined): Promise<Server> {
  if (port === undefined) return listen(site, USUAL_PORT).catch(() => start(site, 0));
  return listen(site, port).catch((error) => {
    const message = `cannot listen on port ${port}: ${systemReason(error)}`;
    throw new Fault("PortUnavailable", message, "give another, or `--port 0` for any free one");
  });
}

/** A URL may hold a password, so this comes before any message that quotes an argument. */
function refuseServer({ operands, flags }: Invocation): void {
  const given = [...operands, ...flags.all("graph"), ...flags.all("db")];
  if (!given.some(isServerUrl)) return;
  const message = "the workbench keeps its graph in the page, and cannot open one in PostgreSQL";
  throw new UsageFault("UnexpectedArgument", message, "query it with `minigql run --db`, or give `ui` a file");
}

/** Serves until the process is told to end. */
export async function serveWorkbench(invocation: Invocation): Promise<void> {
  const { operands, flags, console, reporter } = invocation;
  refuseServer(invocation);
  if (operands.length > 0)
    throw new UsageFault(
      "UnexpectedArgument",
      "`minigql ui` takes only flags",
      `did you mean \`--graph ${operands[0]}\`?`,
    );
  const port = chosenPort(flags);
  const files = await graphFiles(invocation);
  if (!files) return;
  // The page is bundled beside the command.
  const server = await start(await siteOf(fileURLToPath(new URL("../workbench", import.meta.url)), files), port);
  const ended = Promise.race([once(process, "SIGINT"), once(process, "SIGTERM")]);
  await console.stdout.write(`${addressOf(server)}\n`);
  await reporter.note("The workbench is at this address. Ctrl-C stops it.");
  await ended;
  server.close();
  server.closeAllConnections();
}
