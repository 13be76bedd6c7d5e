import { describe, expect, test } from "@jest/globals";
import { testFixtures } from "../../../tools/testing/fixtures.js";
import { type Diagnostic, printable, renderDiagnostic } from "../src/internal.js";

const MISTAKE: Diagnostic = { severity: "error", phase: "type", code: "Mistake", message: "this is wrong" };

describe("a diagnostic as a person reads it", () => {
  testFixtures(new URL("../fixtures/render", import.meta.url), ({ text }) => {
    const { source, ...diagnostic } = JSON.parse(text);
    return renderDiagnostic({ ...MISTAKE, ...diagnostic }, { source });
  });
});

test("colour adds escape codes and nothing else", () => {
  const diagnostic = { ...MISTAKE, line: 1, column: 1, hint: "mend it" };
  const coloured = renderDiagnostic(diagnostic, { source: "a", color: true });
  expect(coloured).toContain("\u001b[1;31merror[Mistake]\u001b[0m");
  expect(coloured.replace(/\p{Cc}\[[\d;]+m/gu, "")).toBe(renderDiagnostic(diagnostic, { source: "a" }));
});

test("the marks line up under wide characters when they are measured", () => {
  const options = { source: "東京 大阪", measure: (text: string) => text.replace(/\S/g, "..").length };
  expect(renderDiagnostic({ ...MISTAKE, line: 1, column: 4, length: 2 }, options)).toMatch(/\| {6}\^{4}$/);
});

test("control and direction codes are spelt out, and other text is left alone", () => {
  expect(printable("a\tb\r\n\u001b\u009b\u202e\u2028")).toBe("a\\tb\\r\\n\\u001b\\u009b\\u202e\\u2028");
  expect(printable("é ж 👩‍🔬 \\")).toBe("é ж 👩‍🔬 \\");
});
