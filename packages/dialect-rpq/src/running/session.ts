import type { Diagnostic } from "@minigql/diagnostics";
import type { Host } from "@minigql/dialect/internal";
import type { Graph } from "@minigql/graph";
import { GIVEN_GRAPH, requirePrintable } from "../checks/rules.js";
import { plain, type Shape } from "../checks/shape.js";
import type { Machine } from "../machines/machine.js";
import { machineOf, storeOf } from "../machines/store.js";
import type { Script, Statement } from "../syntax/tree.js";
import { kindOf, type Value } from "../value.js";
import type { Item } from "../values/item.js";
import { Compiler, located, type Surroundings } from "./compile.js";
import { printedGraph, printedItem } from "./printed.js";
import { Run } from "./run.js";

function sizeOf({ nodes, edges }: Graph): string {
  return [nodes.nextId, nodes.count, edges.nextId, edges.count].join();
}

/** The bindings of one database, which last from script to script. */
export class Session implements Surroundings {
  private readonly bindings = new Map<string, Value>();
  private running?: Run;
  /** The database's graph, copied when the running script first names it. */
  private given?: Machine;
  private lastPrinted?: Machine;
  private offered?: { readonly graph: Graph; readonly size: string };

  shapes(host: Host): Map<string, Shape> {
    const shapes = new Map(this.hasOwnGraph(host) ? [[GIVEN_GRAPH, plain("Graph")]] : []);
    for (const [name, value] of this.bindings) shapes.set(name, plain(kindOf(value)));
    return shapes;
  }

  current(): Run {
    return this.running as Run;
  }

  names(): Iterable<string> {
    return this.bindings.keys();
  }

  lookUp(name: string): Value | undefined {
    const { host } = this.current();
    if (name !== GIVEN_GRAPH || this.bindings.has(name) || !this.hasOwnGraph(host)) return this.bindings.get(name);
    this.given ??= machineOf(host.graph);
    return this.given;
  }

  /** Gives the warnings. The statements before one that fails keep their effect. */
  async run({ statements }: Script, host: Host): Promise<Diagnostic[]> {
    const run = new Run(host);
    [this.running, this.given, this.lastPrinted] = [run, undefined, undefined];
    for (const statement of statements) {
      try {
        await this.execute(statement, run);
        if (run.clock.check()) await run.clock.pause();
      } catch (error) {
        throw located(error, statement.span, [statement.operand]);
      }
    }
    await this.offerLastPrinted(host);
    return run.warnings;
  }

  private async execute(statement: Statement, run: Run): Promise<void> {
    const value = await new Compiler(this).compile(statement.operand)();
    if (statement.kind === "bind") {
      this.bindings.set(statement.name, value);
      return;
    }
    requirePrintable([kindOf(value)]);
    if (kindOf(value) !== "Graph") return run.host.print(printedItem(value as Item, run));
    this.lastPrinted = await run.machineOf(value);
    await run.host.print(printedGraph(this.lastPrinted, run));
  }

  /** So that it can be saved or drawn. It never takes the place of data. */
  private async offerLastPrinted(host: Host): Promise<void> {
    if (!this.lastPrinted || this.hasOwnGraph(host)) return;
    const graph = await storeOf(this.lastPrinted);
    await host.offerGraph(graph);
    if (host.graph === graph) this.offered = { graph, size: sizeOf(graph) };
  }

  /** Whether the database holds anything but what a script has printed. */
  private hasOwnGraph({ graph }: Host): boolean {
    if (graph === this.offered?.graph) return sizeOf(graph) !== this.offered.size;
    return graph.nodes.nextId > 0 || graph.schema().nodeTypes.length > 0;
  }
}
