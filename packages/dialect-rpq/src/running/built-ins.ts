import type { Span } from "@minigql/diagnostics";
import { type BuiltIn, patternMisfit, requireResult } from "../checks/rules.js";
import {
  edgeSet,
  labelSet,
  type Machine,
  type Role,
  roleSet,
  symbol,
  vertexSet,
  withRole,
} from "../machines/machine.js";
import { reachable } from "../machines/reachable.js";
import { type Eventually, type FunctionValue, kindOf, type Value } from "../value.js";
import type { Item, ItemSet } from "../values/item.js";
import { spellBriefly } from "../values/print.js";
import { listedSet, SetBuilder } from "../values/sets.js";
import { loadGraph } from "./load.js";
import { graphOf, type Run } from "./run.js";

/** It gets arguments whose number and kinds have been checked. */
type Implementation = (args: readonly Value[], run: Run, span: Span) => Eventually<Value>;

function reading(read: (machine: Machine) => ItemSet): Implementation {
  return async ([graph], run) => read(await run.machineOf(graph));
}

function assigning(role: Role, keeps: boolean): Implementation {
  return async ([graph, vertices], run) => {
    const machine = await run.machineOf(graph);
    const set = kindOf(vertices) === "Set" ? (vertices as ItemSet) : listedSet([vertices as Item]);
    return withRole(machine, role, set, keeps ? machine[role] : []);
  };
}

async function applyToEach(
  name: "map" | "filter",
  args: readonly Value[],
  { clock }: Run,
  take: (item: Item, result: Item) => void,
): Promise<void> {
  const [apply, set] = args as [FunctionValue, ItemSet];
  // This unwinds the stack, however long the chain of functions that apply each other.
  await undefined;
  for (let at = 0; at < set.size; at++) {
    const item = set.at(at);
    if (!apply.bind(item)) throw patternMisfit(name, apply.pattern, `the item \`${spellBriefly(item)}\``);
    const outcome = apply.result();
    const result = outcome instanceof Promise ? await outcome : outcome;
    requireResult(name, [kindOf(result)]);
    take(item, result as Item);
    if (clock.check()) await clock.pause();
  }
}

export const BUILT_INS: Readonly<Record<BuiltIn, Implementation>> = {
  load_graph: ([name], run, span) => loadGraph(name as string, run, span),
  smb: ([label]) => symbol(label as string),
  set_start: assigning("start", false),
  set_final: assigning("final", false),
  add_start: assigning("start", true),
  add_final: assigning("final", true),
  get_start: reading((machine) => roleSet(machine, "start")),
  get_final: reading((machine) => roleSet(machine, "final")),
  get_vertices: reading(vertexSet),
  get_edges: reading(edgeSet),
  get_labels: reading(labelSet),
  get_reachable: ([graph], { clock, host }) => reachable(graphOf(graph), clock, host.limits),
  count: ([set]) => (set as ItemSet).size,
  async map(args, run) {
    const results = new SetBuilder();
    await applyToEach("map", args, run, (_, result) => results.add(result));
    return results.finish();
  },
  async filter(args, run) {
    const kept: Item[] = [];
    await applyToEach("filter", args, run, (item, result) => result && kept.push(item));
    return listedSet(kept);
  },
};
