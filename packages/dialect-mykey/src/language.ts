import { type Diagnostic, diagnose, QueryError } from "@minigql/diagnostics";
import type { Host, Language, LaterStage } from "@minigql/dialect/internal";
import type { Graph } from "@minigql/graph";
import { printTree, type ReaderToken } from "@minigql/parser/internal";
import { Environment } from "./checks/environment.js";
import { checkProgram } from "./checks/program.js";
import { lower } from "./lowering/lower.js";
import { type Imported, importGraph } from "./running/import.js";
import { resultOf } from "./running/result.js";
import { explainSteps, runSteps } from "./running/run-steps.js";
import { createReader } from "./syntax/reader.js";
import type { Element, Program } from "./syntax/tree.js";

interface Checked {
  readonly program: Program;
  readonly imported: Imported;
  readonly variables: ReadonlyMap<string, Element>;
  readonly warnings: Diagnostic[];
}

const UNUSED_GRAPH = {
  code: "UnusedGraph",
  message: "the graph that is loaded already is not used: a MYKEY program reads only what it imports",
  hint: "leave out `--graph`, and name the file after `IMPORT`",
};

class Mykey implements Language {
  private readonly reader = createReader();
  /** The graphs of earlier programs, which the database may have taken. */
  private readonly offered = new WeakSet<Graph>();

  tokens(text: string): readonly ReaderToken[] {
    return this.reader.tokens(text);
  }

  async explain(text: string, stage: "tree" | LaterStage, host: Host): Promise<string> {
    if (stage === "tree") {
      const { source, clauses, result } = this.reader.parse(text);
      return printTree({ statements: [source, ...clauses, result] });
    }
    const { program, variables, imported } = await this.checked(text, host);
    return explainSteps(lower(program, variables, { checksRange: false }), stage, imported.graph);
  }

  async check(text: string, host: Host): Promise<Diagnostic[]> {
    return (await this.checked(text, host)).warnings;
  }

  async run(text: string, host: Host): Promise<Diagnostic[]> {
    const { program, variables, imported, warnings } = await this.checked(text, host);
    const sets = await runSteps(lower(program, variables, { checksRange: true }), imported, host.limits);
    await host.print(resultOf(program.result.items, sets, imported, host.integers));
    this.offered.add(imported.graph);
    await host.offerGraph(imported.graph);
    return warnings;
  }

  private async checked(text: string, host: Host): Promise<Checked> {
    const program = this.reader.parse(text);
    const imported = await importGraph(program.source.file, host);
    const warnings = [...imported.warnings];
    if (host.graph.nodes.count > 0 && !this.offered.has(host.graph))
      warnings.unshift(diagnose("input", UNUSED_GRAPH, program.source.span, "warning"));
    const environment = new Environment(imported.graph, imported.layout.types);
    try {
      checkProgram(program, environment);
    } catch (error) {
      // A name or a type that the import has changed may be the cause.
      throw error instanceof QueryError ? new QueryError([...error.diagnostics, ...warnings]) : error;
    }
    return { program, imported, variables: environment.variables, warnings };
  }
}

export function createLanguage(): Language {
  return new Mykey();
}
