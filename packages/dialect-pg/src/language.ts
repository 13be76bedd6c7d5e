import type { Diagnostic } from "@minigql/diagnostics";
import type { Host, Language, LaterStage, Printed } from "@minigql/dialect";
import { Clock } from "@minigql/evaluator";
import type { Graph } from "@minigql/graph";
import { printTree, type ReaderToken } from "@minigql/parser";
import { readFiles } from "./commands/populate.js";
import { prepare } from "./commands/prepare.js";
import type { Step } from "./commands/step.js";
import { rethrowAt } from "./failure.js";
import { PgView } from "./model/pg-view.js";
import { createReader } from "./syntax/reader.js";
import type { Command } from "./syntax/tree.js";

interface Visitor {
  populated?(graph: Graph): Promise<void>;
  prepared?(step: Step<Printed>, command: Command, graph: Graph): void | Promise<void>;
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
      prepared({ queries }, { span }, graph) {
        const stages = queries.map((query) => query.explain(stage, graph)).join("\n;\n");
        if (stages !== "") parts.push(`# ${text.slice(span.start, span.end)}\n${stages}`);
      },
    });
    return parts.join("\n\n");
  }

  check(text: string, host: Host): Promise<Diagnostic[]> {
    return this.walk(text, host, {});
  }

  run(text: string, host: Host): Promise<Diagnostic[]> {
    return this.walk(text, host, {
      populated: (graph) => host.replaceGraph(graph),
      prepared: async (step) => host.print(await step.run(host.deadline)),
    });
  }

  /** Prepares each command on the graph of the last `populate`, whose files give the types. Gives the warnings. */
  private async walk(text: string, host: Host, visitor: Visitor): Promise<Diagnostic[]> {
    const { statements } = this.reader.parse(text);
    const clock = new Clock();
    clock.start(host.deadline);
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
        } else {
          const step = prepare(command, PgView.of(graph), host.integers);
          await visitor.prepared?.(step, command, graph);
        }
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
