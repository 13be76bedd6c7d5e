import { resolve } from "node:path";
import { open } from "@minigql/database";
import { type Diagnostic, diagnosticsOf, isError } from "@minigql/diagnostics/internal";
import { type Range, rangeOf } from "@minigql/language-service";
import type { Program } from "./programs.js";

/** A diagnostic, and where in the program it is shown. */
export interface Finding extends Range {
  readonly diagnostic: Diagnostic;
}

/** One about a data file stands on the name of that data. */
function onItsGraph(diagnostic: Diagnostic, { lines, imported, folder }: Program): Finding {
  const file = resolve(folder, diagnostic.file ?? "");
  const { start = 0, end = 0 } = imported ?? lines.find(({ files }) => files.includes(file)) ?? lines.at(0) ?? {};
  return { start, end, diagnostic };
}

async function checkText({ document, graph, folder, settings }: Program): Promise<readonly Diagnostic[]> {
  const { text, dialect } = document;
  const { allowRead, strict } = settings;
  // MYKEY's check reads its file itself, and warns if the database holds a graph.
  const db = dialect === "mykey" ? await open() : graph.db;
  return db.check(text, { dialect, strict, fileRoot: folder, allowRead }).catch(diagnosticsOf);
}

async function check(program: Program): Promise<Finding[]> {
  const { document, lines, graph } = program;
  const ofData = [
    ...lines.flatMap(({ start, end, faults }) => faults.map((diagnostic) => ({ start, end, diagnostic }))),
    ...(document.dialect === "mykey" ? [] : graph.diagnostics.map((diagnostic) => onItsGraph(diagnostic, program))),
  ];
  // Without its data, every label of the program would be unknown.
  const lacksData = ofData.some(({ diagnostic }) => isError(diagnostic));
  const ofText = (await checkText(program))
    .filter(({ phase }) => !lacksData || phase === "syntax")
    .map((diagnostic) =>
      diagnostic.file === undefined
        ? { ...rangeOf(document.text, diagnostic), diagnostic }
        : onItsGraph(diagnostic, program),
    );
  return [...ofData, ...ofText];
}

const known = new WeakMap<Program, Promise<Finding[]>>();

/** What is wrong with a program and its data. Nothing of the program runs. */
export function findingsOf(program: Program): Promise<Finding[]> {
  const findings = known.get(program) ?? check(program);
  known.set(program, findings);
  return findings;
}
