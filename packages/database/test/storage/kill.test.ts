import { expect, test } from "@jest/globals";
import fc from "fast-check";
import { open } from "../../src/index.js";
import { commitsIn, makeCommit } from "./processes/commits.mjs";
import { contents, freshPath, scriptPath, start } from "./support.js";

const ROUNDS = Number(process.env.KILL_ROUNDS ?? 8);
const ROUNDS_PER_FILE = 20;

const moment = fc.record({ commits: fc.nat(4), microseconds: fc.nat(8000) });
const MOMENTS = fc.sample(moment, { seed: 9, numRuns: ROUNDS, unbiased: true });

/** Gives the number of the last commit that the writer acknowledged, if any. */
async function kill({ child, ended, linesPrinted }, path, { commits, microseconds }) {
  await linesPrinted(1);
  child.stdin.write(path);
  await linesPrinted(1 + commits);
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, microseconds / 1000);
  child.kill("SIGKILL");
  const { text, signal } = await ended;
  expect(signal).toBe("SIGKILL");
  return Number(text.trimEnd().split("\n").at(-1)) || undefined;
}

test(`a writer that is killed at ${ROUNDS} moments loses no commit, and leaves no part of one`, async () => {
  const startWriter = () => start(process.execPath, [scriptPath("writer")]);
  // Writers start ahead of their rounds, as starting takes most of the time.
  const writers = [startWriter(), startWriter()];
  let [path, model, known] = [];
  try {
    for (const [round, at] of MOMENTS.entries()) {
      const isFirst = round % ROUNDS_PER_FILE === 0;
      if (isFirst) [path, model, known] = [freshPath(), await open(), 0];
      // The first kill may meet the making of the file.
      const acknowledged = (await kill(writers[0], path, isFirst ? { ...at, commits: 0 } : at)) ?? known;
      writers.shift();
      writers.push(startWriter());

      const db = await open(path, { readOnly: !isFirst && round % 2 === 0 });
      const stored = await commitsIn(db);
      expect([acknowledged, acknowledged + 1]).toContain(stored);
      while (known < stored) await makeCommit(model, ++known);
      expect(await contents(db)).toEqual(await contents(model));
      await db.close();
    }
  } finally {
    for (const { child } of writers) child.kill("SIGKILL");
  }
}, 600_000);
