import type { Diagnostic } from "@minigql/diagnostics";
import type { Host } from "@minigql/dialect/internal";
import { Clock } from "@minigql/evaluator/internal";
import { build, type GraphValue } from "../machines/intersection.js";
import { type Machine, symbol } from "../machines/machine.js";
import type { Eventually, Value } from "../value.js";

/** One run of a script. */
export class Run {
  readonly clock: Clock = new Clock();
  readonly warnings: Diagnostic[] = [];
  /** By label, the RDF predicate that it stood for in the first graph that had it. */
  readonly predicates: Map<string, string> = new Map();

  constructor(readonly host: Host) {
    this.clock.start(host.limits);
  }

  /** Of a Graph or a String. */
  machineOf(value: Value): Eventually<Machine> {
    const graph = graphOf(value);
    return graph.kind === "machine" ? graph : this.clock.finish(build(graph));
  }
}

/** Of a Graph or a String. */
export function graphOf(value: Value): GraphValue {
  return typeof value === "string" ? symbol(value) : (value as GraphValue);
}
