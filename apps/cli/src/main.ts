import { runCommandLine } from "./command-line.js";
import { processConsole } from "./console.js";

const console = processConsole();
runCommandLine(process.argv.slice(2), console).then((status) => {
  // All is written by now, except perhaps to a terminal. Leaving at once spares the wait for V8's background work.
  if (console.stdout.width === undefined && console.stderr.width === undefined) process.exit(status);
  process.exitCode = status;
});
