import type { Diagnostic } from "@minigql/diagnostics";
import type { Host, Language, LaterStage } from "@minigql/dialect/internal";
import { rethrowAt } from "@minigql/dialect/internal";
import { Clock } from "@minigql/evaluator/internal";
import type { Graph } from "@minigql/graph";
import { printTree, type ReaderToken } from "@minigql/parser/internal";
import { readFiles } from "./commands/populate.js";
import { type GraphCommand, perform, prepare } from "./commands/prepare.js";
import { warningsOf } from "./commands/warnings.js";
import { PgView } from "./model/pg-view.js";
import { createReader } from "./syntax/reader.js";

/** A generated script may make the same one on every line. */
const MOST_SLIPS = 20;

interface Visitor {
  populated?(graph: Graph): Promise<void>;
  command(command: GraphCommand, graph: Graph): unknown;
}

class Pg implements Language {
  private readonly reader = createReader();

  tokens(text: string): readonly ReaderToken[] {
    return this.reader.tokens(text);
  }

  async explain(text: string, stage: "tree" | LaterStage, host: Host): Promise<string> {
    if (stage === "tree") return printTree(this.reader.parse(text));
    const parts: string[] = [];
    await this.walk(text, host, {
      command(command, graph) {
        const { span } = command;
        const { queries } = prepare(command, PgView.of(graph), host.integers);
        const stages = queries.map((query) => query.explain(stage, graph)).join("\n;\n");
        if (stages !== "") parts.push(`# ${text.slice(span.start, span.end)}\n${stages}`);
      },
    });
    return parts.join("\n\n");
  }

  check(text: string, host: Host): Promise<Diagnostic[]> {
    return this.walk(text, host, { command: (command, graph) => prepare(command, PgView.of(graph), host.integers) });
  }

  async run(text: string, host: Host): Promise<Diagnostic[]> {
    const slips: Diagnostic[] = [];
    const warnings = await this.walk(text, host, {
      populated: (graph) => host.replaceGraph(graph),
      async command(command) {
        await host.print(await perform(command, host));
        if (slips.length < MOST_SLIPS) slips.push(...warningsOf(command, PgView.of(host.graph)));
      },
    });
    return [...warnings, ...slips];
  }

  /** Visits each command with the graph of the last `populate`, whose files give the types. Gives the warnings. */
  private async walk(text: string, host: Host, visitor: Visitor): Promise<Diagnostic[]> {
    const { statements } = this.reader.parse(text);
    const clock = new Clock();
    clock.start(host.limits);
    let { graph } = host;
    const warnings: Diagnostic[] = [];
    for (const command of statements) {
      if (command.kind === "quit") break;
      try {
        if (clock.check()) await clock.pause();
        if (command.kind === "populate") {
          const read = await readFiles(command, host);
          clock.check();
          graph = read.graph;
          warnings.push(...read.warnings);
          await visitor.populated?.(graph);
        } else await visitor.command(command, graph);
      } catch (error) {
        rethrowAt(error, "runtime", command.span);
      }
    }
    return warnings;
  }
}

export function createLanguage(): Language {
  return new Pg();
}
