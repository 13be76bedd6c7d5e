import { fileURLToPath } from "node:url";
import { afterAll, describe, expect, test } from "@jest/globals";
import fc from "fast-check";
import { testFixtures } from "../../../tools/testing/fixtures.js";
import { startEditor } from "./client.js";

const ROOT = fileURLToPath(new URL("../../..", import.meta.url));
const FLIGHTS = "// graph: fixtures/flights\n";

const editor = await startEditor(ROOT);
let opened = 0;
const open = (text, languageId?) => editor.open(`untitled:Untitled-${++opened}`, text, languageId);
const labels = async (document, position, context?) =>
  (await document.ask("completion", { position, context })).items.map(({ label }) => label);

afterAll(() => editor.stop());

describe("diagnostics", () => {
  testFixtures(new URL("../fixtures/diagnostics", import.meta.url), async ({ name, text }) => {
    const document = editor.open(`apps/language-server/fixtures/diagnostics/${name}`, text);
    return (await document.report())
      .map(({ range, severity, code, message }) => {
        const place = `${range.start.line + 1}:${range.start.character + 1}`;
        return `${place} «${document.model.getText(range)}» ${severity === 1 ? "error" : "warning"} ${code}\n${message}`;
      })
      .join("\n\n");
  });

  test("they follow the typing, and go when the document is closed", async () => {
    const document = open(`${FLIGHTS}match (a: Airport) return a.cty`);
    expect(await document.marks()).toEqual(["UnknownAttribute cty"]);
    document.replace("cty", "city");
    expect(await document.marks()).toEqual([]);
    document.replace("Airport", "Airprt");
    expect(await document.marks()).toEqual(["UnknownLabel Airprt"]);
    document.close();
    expect(await document.marks()).toEqual([]);
  });

  test("nothing runs", async () => {
    const document = open("UNWIND range(1, 1000000000000) AS i CREATE (:N {x: i / 0})", "cypher");
    expect(await document.marks()).toEqual([]);
  });
});

describe.each([
  ["LF", "\n", ""],
  ["CRLF", "\r\n", ""],
  ["CR and a byte-order mark", "\r", "\ufeff"],
])("with astral characters and %s", (_, newline, mark) => {
  const text =
    mark + [FLIGHTS.trim(), "match (* 🛫 *) (port: Airport)", 'where "🛬" <> port.cty return port'].join(newline);

  test("a quick fix does what the hint says", async () => {
    const document = open(text);
    const [{ range }] = await document.report();
    const [fix, ...others] = await document.ask("codeAction", { range, context: { diagnostics: [] } });
    expect([fix.title, others]).toEqual(["Change to `city`", []]);
    expect(document.after(fix.edit.changes[document.model.uri])).toBe(text.replace("cty", "city"));
    const elsewhere = { start: document.at("match"), end: document.at("match") };
    expect(await document.ask("codeAction", { range: elsewhere, context: { diagnostics: [] } })).toEqual([]);
  });

  test("completion replaces the word that is being typed", async () => {
    const document = open(text);
    const { items } = await document.ask("completion", { position: document.at("cty", 1) });
    const city = items.find(({ label }) => label === "city");
    expect(city.detail).toBe("string");
    expect(document.after([city.textEdit])).toBe(text.replace("cty", "city"));
  });

  test("hover gives the type", async () => {
    const document = open(text);
    const { contents, range } = await document.ask("hover", { position: document.at("port.") });
    expect([contents.value, document.model.getText(range)]).toEqual(["port: node Airport", "port"]);
  });

  test("a use leads to the declaration and to the other uses", async () => {
    const document = open(text);
    const position = document.at("port.");
    for (const method of ["declaration", "definition"])
      expect((await document.ask(method, { position })).range.start).toEqual(document.at("port:"));
    const uses = await document.ask("references", { position, context: { includeDeclaration: false } });
    expect(uses.map(({ range }) => range.start)).toEqual([position, document.at("return port", 7)]);
    expect(await document.ask("documentHighlight", { position })).toHaveLength(3);
  });

  test("rename changes every use", async () => {
    const document = open(text);
    const position = document.at("port.");
    expect((await document.ask("prepareRename", { position })).placeholder).toBe("port");
    const { changes } = await document.ask("rename", { position, newName: "a hub" });
    expect(document.after(changes[document.model.uri])).toBe(text.replace(/\bport\b/g, "`a hub`"));
  });
});

test("a rename that would not reach the data is refused with the reason", async () => {
  const document = open(`${FLIGHTS}match (a: Airport) return a`);
  await expect(document.ask("rename", { position: document.at("Airport"), newName: "Port" })).rejects.toThrow(
    "`Airport` is a name in the graph's data",
  );
});

test("MYKEY completes from the file that it imports", async () => {
  const document = open('IMPORT "fixtures/chess/club.n4j"\nMATCH (c:Coach) RETURN c.a', "mykey");
  expect((await labels(document, document.at("c.a", 3))).sort()).toEqual(["active", "age"]);
});

test("the built-in procedures are offered", async () => {
  const document = open("CALL db.la", "cypher");
  expect(await labels(document, document.at("la", 2))).toEqual(["labels"]);
});

test("a colon opens the menu for a label, but not for a value", async () => {
  const document = open(`${FLIGHTS}match (a:) return {b:}`);
  const context = { triggerKind: 2, triggerCharacter: ":" };
  expect(await labels(document, document.at("a:", 2), context)).toEqual(["Airport"]);
  expect(await labels(document, document.at("b:", 2), context)).toEqual([]);
  expect(await labels(document, document.at("b:", 2))).toContain("a");
});

test.each([
  ["cypher", "match(n)   // 🛫\r\nreturn  n\r\n", "MATCH (n) // 🛫\r\nRETURN n\r\n"],
  ["minigql", "match (n  return", "match (n  return"],
  ["rpq", "print( 1 );", "print( 1 );"],
])("formatting %s %j gives %j", async (languageId, before, after) => {
  const document = open(before, languageId);
  expect(document.after(await document.ask("formatting", { options: { tabSize: 2, insertSpaces: true } }))).toBe(after);
});

test("semantic tokens tell names from keywords, and stay within their lines", async () => {
  const document = open("/* 🛫\r\n*/ MATCH (end:A) RETURN end.count", "cypher");
  const { data } = await document.ask("semanticTokens/full");
  const { tokenTypes } = editor.capabilities.semanticTokensProvider.legend;
  const tokens = [];
  for (let at = 0, line = 0, character = 0; at < data.length; at += 5) {
    line += data[at];
    character = data[at + 1] + (data[at] === 0 ? character : 0);
    const range = { start: { line, character }, end: { line, character: character + data[at + 2] } };
    tokens.push(`${tokenTypes[data[at + 3]]} ${document.model.getText(range)}`);
  }
  expect(tokens.join(", ")).toBe(
    "comment /* 🛫, comment */, keyword MATCH, variable end, class A, keyword RETURN, variable end, operator ., property count",
  );
});

test("a document that is not open has no answers", async () => {
  const params = { textDocument: { uri: "untitled:never" }, position: { line: 0, character: 0 } };
  expect(await editor.connection.sendRequest("textDocument/hover", params)).toBeNull();
});

const FRAGMENTS = [
  ..."match MATCH IMPORT RETURN return LET print kHops call a A 1 . : , ; = -[ ]-> ( ) { } (* /* \" ' ` $ # \\ 🛫".split(
    " ",
  ),
  ...["\ud83d", "\0", "\ufeff", " ", "\n", "\r\n", "\n// graph: ", "\n// graph: \0\n", `\n${FLIGHTS}`],
];

test.each(["minigql", "cypher", "mykey", "pg", "opra", "rpq"])("%s: any text has answers", async (languageId) => {
  const texts = fc.array(fc.constantFrom(...FRAGMENTS), { maxLength: 25, size: "max" }).map((parts) => parts.join(" "));
  const check = async (text) => {
    const document = open(text, languageId);
    const context = { includeDeclaration: true, diagnostics: [] };
    for (const position of [document.model.positionAt(text.length >> 1), { line: 99, character: 99 }]) {
      const params = { position, context, range: { start: position, end: position } };
      for (const method of ["completion", "hover", "references", "codeAction", "formatting", "semanticTokens/full"])
        await document.ask(method, params);
    }
    expect((await document.marks()).join()).not.toContain("InternalError");
    document.close();
  };
  await Promise.all([...fc.sample(texts, { seed: 1, numRuns: 25 }), "", "(".repeat(3000)].map(check));
});
