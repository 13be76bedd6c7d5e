import { relative, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { isError } from "@minigql/diagnostics";
import { quickFixes } from "@minigql/language-service";
import { type CodeAction, CodeActionKind, type Diagnostic, DiagnosticSeverity, Range } from "vscode-languageserver";
import { type Finding, findingsOf } from "../findings.js";
import type { Program } from "../programs.js";
import { editIn, rangeIn } from "../text.js";

function shown(finding: Finding, { source, folder }: Program): Diagnostic {
  const { code, message, hint, file, line, column = 1, length = 0 } = finding.diagnostic;
  const diagnostic = {
    range: rangeIn(source, finding),
    severity: isError(finding.diagnostic) ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
    source: "minigql",
    code,
    message: hint === undefined ? message : `${message}\nhint: ${hint}`,
  };
  if (file === undefined) return diagnostic;
  const path = resolve(folder, file);
  const place = [relative(folder, path) || ".", line ?? []].flat().join(":");
  const row = (line ?? 1) - 1;
  const location = { uri: pathToFileURL(path).href, range: Range.create(row, column - 1, row, column - 1 + length) };
  return { ...diagnostic, message: `${place}: ${diagnostic.message}`, relatedInformation: [{ location, message }] };
}

export async function diagnosticsFor(program: Program): Promise<Diagnostic[]> {
  return (await findingsOf(program)).map((finding) => shown(finding, program));
}

export async function fixesWithin(program: Program, range: Range): Promise<CodeAction[]> {
  const { source, document } = program;
  const [from, to] = [source.offsetAt(range.start), source.offsetAt(range.end)];
  return (await findingsOf(program)).flatMap((finding) => {
    if (finding.diagnostic.file !== undefined) return [];
    // A misspelt keyword may show only at a later word, and the cursor may be on either.
    const isAsked = ({ start, end }: { start: number; end: number }): boolean => start <= to && from <= end;
    const mayBeAsked = isAsked(finding) || finding.diagnostic.phase === "syntax";
    return (mayBeAsked ? quickFixes(document, finding.diagnostic) : [])
      .filter(({ edits }) => [finding, ...edits].some(isAsked))
      .map(({ title, edits }) => ({
        title,
        kind: CodeActionKind.QuickFix,
        isPreferred: true,
        diagnostics: [shown(finding, program)],
        edit: { changes: { [source.uri]: edits.map((edit) => editIn(source, edit)) } },
      }));
  });
}
