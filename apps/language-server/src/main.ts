import { createConnection } from "vscode-languageserver/node";
import { serve } from "./server.js";

// The connection ends the process, on `exit` or when the editor closes the input.
serve(createConnection(process.stdin, process.stdout));
