import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { describe, expect, test } from "@jest/globals";
import { membersOf } from "../workspace.js";

const root = fileURLToPath(new URL("../..", import.meta.url));
const read = (...path) => readFileSync(join(...path), "utf8");
const filesIn = (folder, ending) => readdirSync(folder, { recursive: true }).filter((name) => name.endsWith(ending));
const captures = (text, pattern) => Array.from(text.matchAll(pattern), (found) => found[1]);

/** A code is a PascalCase string that is no tag of a union and no class name. One of a single word shows by its place. */
function codesIn(source) {
  const others = new Set(
    captures(source, /(?:(?:kind|termType)(?::| [!=]==) |Syntax<|Tagged<|InstructionOf<|name(?:: string)? = )"(\w+)"/g),
  );
  const compound = captures(source, /"((?:[A-Z][a-z0-9]*)+[A-Z][a-z0-9]+)"/g).filter(
    (word) => !others.has(word) && word !== "ReadonlyArray",
  );
  const single = captures(source, /(?:code: |Fault\(\s*|inputError\(\s*|TIMEOUT = )"([A-Z][a-z]+)"/g);
  return [...new Set([...compound, ...single])].sort();
}

test("docs/diagnostics.md lists each code of the source once, and no other", () => {
  const folders = [...membersOf(root, "packages").map(({ folder }) => folder), join(root, "apps/cli")].map((folder) =>
    join(folder, "src"),
  );
  const source = folders.flatMap((folder) => filesIn(folder, ".ts").map((file) => read(folder, file))).join("\n");
  const listed = captures(read(root, "docs/diagnostics.md"), /^\| `(\w+)` \| .+ \| .+ \|$/gm);
  expect(listed.sort()).toEqual(codesIn(source));
});

describe.each(["normalizer", "typechecker"])("the rules of the %s", (name) => {
  const [rules, fixtures] = ["src", "fixtures"].map((part) => join(root, "packages", name, part, "rules"));
  const snapshots = filesIn(fixtures, ".expected");

  test.each(filesIn(rules, ".ts"))("%s opens with a sentence, and its fixture shows its codes", (file) => {
    const source = read(rules, file);
    const own = snapshots.filter((snapshot) => snapshot.startsWith(file.replace(/ts$/, "")));
    const shown = own.flatMap((snapshot) => captures(read(fixtures, snapshot), /^(?:error|warning)\[(\w+)\]/gm));
    expect(source).toMatch(/^\/\/ .+\.\n\n/);
    expect(shown).not.toEqual([]);
    expect(shown).toEqual(expect.arrayContaining(codesIn(source)));
  });
});
