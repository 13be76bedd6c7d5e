import { expect, test } from "@jest/globals";
import { DIALECT_NAMES, dialectOf } from "@minigql/database/internal";
import { strFromU8, unzipSync } from "fflate";
import { packExtension } from "../src/package/vsix.js";

const files = unzipSync(packExtension("1.2.3", { "extension.cjs": "// 🛫", "README.md": "", "LICENSE.txt": "" }));
const textOf = (path) => strFromU8(files[path]);
const jsonOf = (path) => JSON.parse(textOf(`extension/${path}`));
const { main, version, contributes } = jsonOf("package.json");

test("the manifests agree, and what they name is in the package", () => {
  const manifest = textOf("extension.vsixmanifest");
  expect([version, /<Identity .*Version="(.*?)"/.exec(manifest)[1]]).toEqual(["1.2.3", "1.2.3"]);
  expect(textOf(`extension/${main}`)).toBe("// 🛫");
  expect(Array.from(manifest.matchAll(/Path="(.*?)"/g), ([, path]) => path in files)).toEqual([true, true, true]);
  for (const { path, scopeName } of contributes.grammars) expect(jsonOf(path).scopeName).toBe(scopeName);
});

test("each file has a content type", () => {
  for (const path of Object.keys(files).filter((path) => path !== "[Content_Types].xml"))
    expect(textOf("[Content_Types].xml")).toContain(`Extension="${/\.\w+$/.exec(path)}"`);
});

test("the editor and the command take a file for the same language", () => {
  expect(contributes.languages.map(({ id }) => id)).toEqual([...DIALECT_NAMES, "n4j"]);
  for (const { id, extensions } of contributes.languages)
    for (const extension of extensions) expect(dialectOf(`a${extension}`) ?? "n4j").toBe(id);
});

test("each language has its own comments and quotes", () => {
  const configurations = Object.fromEntries(
    contributes.languages.map(({ id, configuration }) => [id, jsonOf(configuration)]),
  );
  expect(configurations.minigql.comments).toEqual({ lineComment: "//", blockComment: ["(*", "*)"] });
  expect(configurations.pg.comments).toEqual({ lineComment: "#" });
  // In OPRA `'p` is the next position, and no string.
  expect(configurations.opra.autoClosingPairs.map(({ open }) => open)).toEqual(["(", '"']);
});
