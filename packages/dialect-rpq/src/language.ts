import { type Diagnostic, Fault, isError, QueryError } from "@minigql/diagnostics";
import type { Host, Language } from "@minigql/dialect/internal";
import { printTree } from "@minigql/parser/internal";
import { checkScript, type Findings } from "./checks/checker.js";
import { explainStage } from "./explain.js";
import { diagnoseFault } from "./faults.js";
import { findGraph } from "./running/load.js";
import { Session } from "./running/session.js";
import { createReader } from "./syntax/reader.js";

/** With a fault for each graph that has no file, in the order of the lines. */
async function withMissingFiles({ diagnostics, loads }: Findings, host: Host): Promise<Diagnostic[]> {
  const all = [...diagnostics];
  for (const { name, span } of new Map(loads.map((load) => [load.span, load])).values()) {
    await findGraph(name, host).catch((error: unknown) => {
      if (!(error instanceof Fault)) throw error;
      const next = all.findIndex(({ line = 0, column = 0 }) => (line - span.line || column - span.column) > 0);
      all.splice(next < 0 ? all.length : next, 0, diagnoseFault(error, span));
    });
  }
  return all;
}

/** rpq, in which graphs are automata. What a script binds lasts for the later scripts of the same instance. */
export function createLanguage(): Language {
  const reader = createReader();
  const session = new Session();
  return {
    tokens: (text) => reader.tokens(text),
    async explain(text, stage, host) {
      const script = reader.parse(text);
      if (stage === "tree") return printTree(script);
      const { diagnostics, shapes } = checkScript(script, session.shapes(host));
      if (stage !== "instructions" && diagnostics.some(isError)) throw new QueryError(diagnostics);
      return explainStage(script, stage, shapes);
    },
    async check(text, host) {
      const diagnostics = await withMissingFiles(checkScript(reader.parse(text), session.shapes(host)), host);
      if (diagnostics.some(isError)) throw new QueryError(diagnostics);
      return diagnostics;
    },
    async run(text, host) {
      const script = reader.parse(text);
      const findings = checkScript(script, session.shapes(host));
      if (findings.diagnostics.some(isError))
        throw new QueryError((await withMissingFiles(findings, host)).filter(isError).slice(0, 1));
      return [...findings.diagnostics, ...(await session.run(script, host))];
    },
  };
}
