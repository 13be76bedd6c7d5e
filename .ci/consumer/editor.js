// Starts the language server that the arguments name, and has it check a misspelt query against a graph.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";

const [command, ...args] = process.argv.slice(2);
const server = spawn(command, args, { stdio: ["pipe", "pipe", "inherit"], timeout: 60_000 });
const exited = once(server, "exit");
const output = server.stdout.setEncoding("utf8")[Symbol.asyncIterator]();
let heard = "";

function send(message) {
  const body = JSON.stringify({ jsonrpc: "2.0", ...message });
  server.stdin.write(`Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`);
}

async function hear(wanted) {
  while (!heard.includes(wanted)) {
    const { done, value } = await output.next();
    assert(!done, `the server ended without saying ${wanted}: ${heard}`);
    heard += value;
  }
}

writeFileSync("Town.csv", "id,name\nt1,Wrocław\n");
const text = "// graph: Town.csv\nmatch (t: Town) return t.nme";
const textDocument = { uri: pathToFileURL("towns.q").href, languageId: "minigql", version: 1, text };

send({ id: 1, method: "initialize", params: { processId: null, rootUri: null, capabilities: {} } });
await hear("completionProvider");
send({ method: "initialized", params: {} });
send({ method: "textDocument/didOpen", params: { textDocument } });
await hear("did you mean `name`?");
send({ id: 2, method: "shutdown" });
await hear('"id":2');
send({ method: "exit" });
assert.deepEqual(await exited, [0, null]);
