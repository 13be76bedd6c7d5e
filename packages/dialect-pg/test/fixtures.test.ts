import { describe, expect, test } from "@jest/globals";
import { renderDiagnostic } from "@minigql/diagnostics";
import { testFixtures } from "../../../tools/testing/fixtures.js";
import { createHost, pg, run } from "./host.js";

const folder = (name) => new URL(`../fixtures/${name}`, import.meta.url);

describe("commands", () => {
  testFixtures(folder("commands"), async ({ text }) => {
    const printed = await run(text, createHost());
    expect(await run(`\ufeff${text.trimEnd().replaceAll("\n", "\r\n")}`, createHost())).toBe(printed);
    return printed;
  });
});

describe("errors", () => {
  testFixtures(folder("errors"), async ({ text }) => {
    const host = createHost();
    const { diagnostics } = await pg.run(text, host).catch((error) => error);
    expect(diagnostics).toHaveLength(1);
    return `${host.text}${diagnostics[0].phase} ${renderDiagnostic(diagnostics[0], { source: text })}`;
  });
});

describe("stages", () => {
  testFixtures(folder("stages"), async ({ text }) => {
    const host = createHost();
    const parts = [];
    for (const stage of ["tree", "instructions", "types", "plan"])
      parts.push(`== ${stage}\n${await pg.explain(text, stage, host)}`);
    expect(host.graph.nodes.count).toBe(0);
    return parts.join("\n\n");
  });
});

test("`check` holds values to the types of the files, and runs nothing", async () => {
  const host = createHost();
  expect(await pg.check("populate\naddEdge e a b\ndefVlabel a X", host)).toEqual([]);
  await expect(pg.check("populate\ndefVprop ash people few", host)).rejects.toThrow("2:21: `people` has the type Int");
  expect([host.text, host.graph.nodes.count]).toEqual(["", 0]);
});

test("a file with a fault leaves the graph and the types as they were", async () => {
  const host = createHost();
  const before = await run("populate\nshowGraph", host);
  await expect(run("populate both.pg empty.pg empty.pg empty.pg", host)).rejects.toThrow("both.pg:2");
  expect(await run("defVprop ash people +900", host)).toBe(before);
});

describe("warnings", () => {
  testFixtures(folder("warnings"), async ({ text }) => {
    const warnings = await pg.run(text, createHost());
    return warnings.map((warning) => renderDiagnostic(warning, { source: text })).join("\n");
  });
});
