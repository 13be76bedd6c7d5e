import { expect, test } from "@jest/globals";
import { skipAhead } from "../src/commands/skip-ahead.js";

test("a chain that leads into a ring takes few hops, however many are asked for", async () => {
  let hops = 0;
  const hop = async ([vertex]) => {
    hops++;
    return Int32Array.of(vertex === 36 ? 30 : vertex + 1);
  };
  const count = 10n ** 30n;
  expect([...(await skipAhead(Int32Array.of(0), count, hop))]).toEqual([30 + Number((count - 30n) % 7n)]);
  expect(hops).toBeLessThan(60);
});

test("it gives up on frontiers that never repeat", async () => {
  let hops = 0;
  const vertices = new Int32Array(200_000);
  const hop = async () => vertices.subarray(++hops);
  await expect(skipAhead(vertices, 10n ** 15n, hop)).rejects.toThrow("given up after 1000 hops");
});
