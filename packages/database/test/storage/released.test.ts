import { copyFileSync, readFileSync } from "node:fs";
import { expect, test } from "@jest/globals";
import { open } from "../../src/index.js";
import { contents, countIn, freshPath, rowsOf } from "./support.js";

const fixture = (name) => new URL(`../../fixtures/storage/${name}`, import.meta.url);

test("a file of format version 1 opens whole, and takes a change", async () => {
  const path = freshPath();
  copyFileSync(fixture("version-1.mgdb"), path);
  const [stored, rebuilt] = [await open(path), await open()];
  await rebuilt.query(readFileSync(fixture("version-1.q"), "utf8"));
  expect(await contents(stored)).toEqual(await contents(rebuilt));

  await rowsOf(stored, "CREATE (:Event)");
  await stored.close();
  const reopened = await open(path);
  expect(await countIn(reopened)).toBe(4);
  await reopened.close();
});
