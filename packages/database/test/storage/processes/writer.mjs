// Waits for a path on standard input, then commits to that file without end, and prints the number of each commit.
import { once } from "node:events";
import { writeSync } from "node:fs";
import "@minigql/storage";
import { open } from "../../../dist/index.js";
import { commitsIn, makeCommit } from "./commits.mjs";

writeSync(1, "ready\n");
const [path] = await once(process.stdin, "data");
const db = await open(String(path));
for (let n = (await commitsIn(db)) + 1; ; n++) {
  await makeCommit(db, n);
  writeSync(1, `${n}\n`);
}
