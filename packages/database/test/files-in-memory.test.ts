import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "@jest/globals";
import { open } from "../src/index.js";

const FIXTURES = "../../fixtures";
const read = (name) => ({ name, content: readFileSync(`${FIXTURES}/${name}`) });
const files = ["chess", "club", "ontologies", "flights"].flatMap((folder) =>
  readdirSync(`${FIXTURES}/${folder}`).map((name) => read(`${folder}/${name}`)),
);
const run = async (text, options) => (await open()).query(text, options);

test.each([
  ["chess.mykey", "mykey"],
  ["club.pgs", "pg"],
  ["ontologies.rpq", "rpq"],
  ["load-csv.cypher", "cypher"],
])("%s gives the same from memory as from disk", async (name, dialect) => {
  const text = read(name).content.toString();
  const result = await run(text, { dialect, files });
  expect(result.text ?? result.rows).not.toHaveLength(0);
  expect(result).toEqual(await run(text, { dialect, fileRoot: FIXTURES }));
});

test("a folder stands for its files, and paths are compared step by step", async () => {
  const text = 'print(get_labels(load_graph("./club/../ontologies/")));';
  expect((await run(text, { dialect: "rpq", files })).text).toContain('"eats"');
});

test("with files in memory, none on disk is read", async () => {
  const options = { dialect: "cypher", fileRoot: FIXTURES, files: [read("flights/routes.csv")] };
  await expect(run("LOAD CSV FROM 'flights/airports.csv' AS row RETURN row", options)).rejects.toMatchObject({
    diagnostics: [{ code: "FileNotFound", line: 1, hint: expect.stringContaining("`flights/routes.csv`") }],
  });
});

test("a file needs a name", async () => {
  await expect(run("return 1", { files: [{ content: "" }] })).rejects.toThrow("the option `files` must be");
});

test("an incidental file that is no graph data is skipped", async () => {
  const notes = { name: "flights/README.md", content: "# Flights\n", incidental: true };
  const { warnings } = await (await open()).import([read("flights/airports.csv"), notes]);
  expect(warnings).toMatchObject([{ code: "SkippedFile", file: notes.name }]);
});
