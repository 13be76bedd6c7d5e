import { readFileSync } from "node:fs";
import { expect, test } from "@jest/globals";
import { minigql, useScratchFolder, writeFiles } from "./harness.js";

useScratchFolder();

test.each([0, 1024, 5000])("CSV of %i rows has one header", async (count) => {
  writeFiles({ "a.q": `unwind range(1, ${count}) as n return n` });
  const lines = ["n", ...Array.from({ length: count }, (_, row) => row + 1), ""];
  expect((await minigql("run a.q --format csv --max-rows 1")).stdout).toBe(lines.join("\n"));
});

test("a late failure leaves the file as it was", async () => {
  writeFiles({ "a.q": "unwind range(9000, 0, -1) as n return 1 / n as share", "out.jsonl": "old" });
  expect(await minigql("run a.q --output out.jsonl")).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/DivisionByZero.*\n --> a.q:1/),
  });
  expect(readFileSync("out.jsonl", "utf8")).toBe("old");
});

test.each(["500", "lots", "0MB"])("`--max-memory %s` is refused", async (size) => {
  expect(await minigql(`run -e return(1) --max-memory ${size}`)).toMatchObject({ status: 2 });
});
