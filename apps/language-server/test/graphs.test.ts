import { mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, expect, test } from "@jest/globals";
import { DiagnosticSeverity, LSPErrorCodes } from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import { Programs } from "../src/programs.js";
import { startEditor } from "./client.js";

const scratch = mkdtempSync(join(tmpdir(), "minigql-lsp-"));
const folder = join(scratch, "work space");

function write(name, text) {
  mkdirSync(dirname(join(folder, name)), { recursive: true });
  writeFileSync(join(folder, name), text);
}

write("Person.csv", "id,name,age\np1,Ann,30\np2,Bob,41\n");
write("../outside/Pet.csv", "id,name\nq1,Rex\n");
const editor = await startEditor(folder);

afterAll(async () => {
  await editor.stop();
  rmSync(scratch, { recursive: true });
});

test("the diagnostics follow the graph's files as they appear, change and break", async () => {
  const document = editor.open("queries/a.q", "// graph: ../towns\nmatch (t: Town) return t.size");
  expect(await document.marks()).toEqual(["FileNotFound ../towns"]);
  write("new/Town.csv", "id,name\nt1,Ely\n");
  renameSync(join(folder, "new"), join(folder, "towns"));
  expect(await document.marks()).toEqual(["UnknownAttribute size"]);
  write("towns/Town.csv", "id,size\nt1,3\n");
  expect(await document.marks()).toEqual([]);
  write("towns/Town.csv", 'id,size\nt1,3\nt2,"4\n');
  const [{ message, range, relatedInformation }] = await document.report();
  expect([message.split(" ")[0], document.model.getText(range)]).toEqual(["../towns/Town.csv:3:", "../towns"]);
  expect(relatedInformation[0].location.uri).toBe(pathToFileURL(join(folder, "towns/Town.csv")).href);
});

test("a MYKEY program follows the file that it imports, and leaves it as it is", async () => {
  write("club.n4j", ':ID, name:string\na, "Ann"\n');
  const document = editor.open("a.gql", 'IMPORT "club.n4j" MATCH (n) WHERE n.name == 1 DELETE n RETURN n');
  expect(await document.marks()).toHaveLength(1);
  write("club.n4j", ":ID, name:integer\na, 1\n");
  expect(await document.marks()).toEqual([]);
  expect(readFileSync(join(folder, "club.n4j"), "utf8")).toBe(":ID, name:integer\na, 1\n");
});

test("the program's declarations win over inference", async () => {
  const text =
    '// graph: Person.csv\n(:Person {id string, name string, age string})\nmatch (p: Person) where p.age = "30" return p';
  expect(await editor.open("b.q", text).marks()).toEqual([]);
});

test("data outside the workspace needs `allowRead`, and `strict` makes errors", async () => {
  const outside = "// graph: ../outside\nmatch (p: Pet) return p.name";
  const unset = "(:A {x int}) create (a: A) match (b: A) return b.x";
  const severities = async (one) => (await one.open("unset.q", unset).report()).map(({ severity }) => severity);
  expect(await editor.open("c.q", outside).marks()).toEqual(["FileAccessDenied ../outside"]);
  expect(await severities(editor)).toEqual([DiagnosticSeverity.Warning]);
  const other = await startEditor(folder, { allowRead: ["../outside"], strict: true });
  try {
    expect(await other.open("c.q", outside).marks()).toEqual([]);
    expect(await severities(other)).toEqual([DiagnosticSeverity.Error]);
  } finally {
    expect(await other.stop()).toBe(0);
  }
});

test("the server leaves when its editor is gone", async () => {
  const other = await startEditor(folder);
  await other.open("d.q", "// graph: Person.csv\nreturn 1").marks();
  other.server.stdin.end();
  expect(await other.exited).toBe(1);
  other.connection.dispose();
});

test("a graph is loaded once for all documents and edits, and let go with the last of them", async () => {
  const programs = new Programs({ home: folder, allowRead: [], strict: false });
  const graphOf = async (uri, query) => {
    const text = `// graph: Person.csv\n(:Person {id string, name string, age int})\n${query}`;
    return (await programs.programOf(TextDocument.create(uri, "minigql", 1, text))).graph;
  };
  const first = await graphOf("untitled:a", "return 1");
  expect(await graphOf("untitled:a", "match (")).toBe(first);
  expect(await graphOf("untitled:b", "return 2")).toBe(first);
  await Promise.all([programs.forget("untitled:a"), programs.forget("untitled:b")]);
  expect(await graphOf("untitled:a", "return 1")).not.toBe(first);
});

test("a graph stops loading when its document names another", async () => {
  write("Many.csv", `id\n${Array.from({ length: 100_000 }, (_, at) => `n${at}\n`).join("")}`);
  const programs = new Programs({ home: folder, allowRead: [], strict: false });
  const naming = (path) => programs.programOf(TextDocument.create("untitled:a", "minigql", 1, `// graph: ${path}`));
  const [first, second] = await Promise.allSettled([naming("Many.csv"), naming("Person.csv")]);
  expect(first.reason.code).toBe(LSPErrorCodes.ContentModified);
  expect(second.value.graph.schema.nodeTypes).toHaveLength(1);
});
