import { runCommandLine } from "./command-line.js";
import { processConsole } from "./console.js";

runCommandLine(process.argv.slice(2), processConsole()).then((status) => {
  process.exitCode = status;
});
