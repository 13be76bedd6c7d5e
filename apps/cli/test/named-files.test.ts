import { readFileSync } from "node:fs";
import { expect, test } from "@jest/globals";
import { minigql, useScratchFolder, writeFiles } from "./harness.js";

useScratchFolder();

test.each([
  ["a.mykey", 'IMPORT "g.n4j" RETURN', "g.n4j", ":ID\nx\n"],
  ["a.mykey", 'IMPORT "g/" RETURN', "g/nodes.csv", "id\n1\n"],
  ["a.rpq", 'name = "g"; print(get_edges(load_graph(name)));', "g.csv", "1 2 a\n"],
  ["a.pgs", "populate rho.txt none none none\nshowGraph", "rho.txt", "e a b\n"],
])("%s, `%s`, cannot write over its input", async (name, text, input, content) => {
  writeFiles({ [`in/${name}`]: text, [`in/${input}`]: content, "in/none": "" });
  const refusal = { status: 2, stderr: expect.stringContaining("also an input") };
  expect(await minigql(`run in/${name} --output in/${input}`)).toMatchObject(refusal);
  expect(readFileSync(`in/${input}`, "utf8")).toBe(content);
  for (const _ of ["new", "again"]) expect((await minigql(`run in/${name} --output in/out.txt`)).status).toBe(0);
});
