import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "@jest/globals";

export interface Fixture {
  readonly name: string;
  readonly path: string;
  /** Empty when the case is a folder. */
  readonly text: string;
}

/**
 * Makes a test of each entry of a folder: `produce` must give the text of `<entry>.expected`.
 * UPDATE_FIXTURES=1 rewrites the expected files instead.
 */
export function testFixtures(folder: URL, produce: (fixture: Fixture) => string | Promise<string>): void {
  const root = fileURLToPath(folder);
  for (const entry of readdirSync(root, { withFileTypes: true })) {
    if (entry.name.endsWith(".expected")) continue;
    test(entry.name, async () => {
      const path = join(root, entry.name);
      const text = entry.isFile() ? readFileSync(path, "utf8") : "";
      const actual = `${(await produce({ name: entry.name, path, text })).trimEnd()}\n`;
      if (process.env.UPDATE_FIXTURES) writeFileSync(`${path}.expected`, actual);
      expect(actual).toBe(readFileSync(`${path}.expected`, "utf8"));
    });
  }
}
