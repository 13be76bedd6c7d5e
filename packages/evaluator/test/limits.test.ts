import { expect, test } from "@jest/globals";
import { Graph } from "@minigql/graph";
import { checked, run } from "./stages.js";

test("a timeout counts from the start of the run", async () => {
  const graph = new Graph();
  const [statement] = checked("unwind range(1, 1000000) as a unwind range(1, 1000000) as b return max(a + b)", graph);
  await expect(run(statement, graph, { limits: { timeout: 5 } })).rejects.toThrow("timed out after 5 ms");
});
