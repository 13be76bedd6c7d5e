import { describe, expect } from "@jest/globals";
import { type Diagnostic, isError, renderDiagnostic } from "@minigql/diagnostics";
import { testFixtures } from "../../../tools/testing/fixtures.js";
import { Bench, diagnosticsOf } from "./support.js";

const folder = (name: string) => new URL(`../fixtures/${name}`, import.meta.url);
const show = (diagnostic: Diagnostic, source: string) =>
  `${diagnostic.phase} ${renderDiagnostic(diagnostic, { source: diagnostic.file ? undefined : source })}`;

describe("scripts", () => {
  testFixtures(folder("scripts"), async ({ text }) => {
    const bench = new Bench();
    const warnings = await bench.language.run(text, bench);
    expect(await new Bench().run(`\ufeff${text.replaceAll("\n", "\r\n")}`)).toBe(bench.text.trimEnd());
    return bench.text + warnings.map((warning) => show(warning, text)).join("\n");
  });
});

describe("mistakes", () => {
  testFixtures(folder("mistakes"), async ({ text }) => {
    const bench = new Bench();
    const checked = await diagnosticsOf(bench.language.check(text, bench));
    const errors = await diagnosticsOf(bench.language.run(text, bench));
    expect(errors.map(isError)).toEqual([true]);
    const isEarly = checked.some(isError);
    if (isEarly) expect(checked.find(isError)).toEqual(errors[0]);
    return `${isEarly ? "found by check" : "found by running"}\n${bench.text}${show(errors[0], text)}`;
  });
});

describe("explain", () => {
  testFixtures(folder("explain"), async ({ text }) => {
    const bench = new Bench();
    const stages = (["tree", "instructions", "types", "plan"] as const).map((stage) =>
      bench.language.explain(text, stage, bench),
    );
    return (await Promise.all(stages)).join("\n\n");
  });
});
