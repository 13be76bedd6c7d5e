import {
  betweenness,
  type CommunityOptions,
  communities,
  degree,
  type NodeValues,
  type PageRankOptions,
  pageRank,
  strongComponents,
  topologicalOrder,
  triangleCount,
  type Work,
  weakComponents,
} from "@minigql/algorithms";
import { Fault } from "@minigql/diagnostics";
import type { Procedure } from "@minigql/evaluator";
import { formatValue, type Graph, NodeRef, type Value } from "@minigql/graph";
import type { Field, Input } from "@minigql/typechecker/internal";

type Options = PageRankOptions & CommunityOptions;

/** An input has the name of the option that it sets. */
type Option = Input & { readonly name: keyof Options };

type Rows = (graph: Graph, options: Options) => Work<Value[][]>;

const LABEL: Option = { name: "label", type: { kind: "string" }, optional: true, names: "label" };
const RELATION: Option = { name: "relation", type: { kind: "string" }, optional: true, names: "relation" };
const WEIGHT: Option = { name: "weight", type: { kind: "string" }, optional: true, names: "weight" };
const DIRECTION: Option = { name: "direction", type: { kind: "string" }, optional: true };
const DAMPING: Option = { name: "damping", type: { kind: "number" }, optional: true };
const RESOLUTION: Option = { name: "resolution", type: { kind: "number" }, optional: true };

const NODE: Field = { name: "node", type: { kind: "node" } };

/** The checker cannot vouch for an argument of the type `any`. */
function optionValue({ name, type }: Option, value: Value): string | number | undefined {
  if (value === null) return undefined;
  if (type.kind === "string" && typeof value === "string") return value;
  if (type.kind === "number" && (typeof value === "number" || typeof value === "bigint")) return Number(value);
  throw new Fault("InvalidArgumentType", `the ${name} must be a ${type.kind}, but is ${formatValue(value)}`);
}

/** Every algorithm takes a label and a relation first, and gives a node first. */
function procedure(moreInputs: readonly Option[], moreOutputs: readonly Field[], rows: Rows): Procedure {
  const inputs = [LABEL, RELATION, ...moreInputs];
  const call: Procedure["call"] = (args, graph) =>
    rows(graph, Object.fromEntries(inputs.map((input, at) => [input.name, optionValue(input, args[at] ?? null)])));
  return { inputs, outputs: [NODE, ...moreOutputs], call };
}

function numberPerNode(
  algorithm: (graph: Graph, options: Options) => Work<NodeValues>,
  name: string,
  kind: "int" | "float",
  moreInputs: readonly Option[] = [],
): Procedure {
  return procedure(moreInputs, [{ name, type: { kind } }], function* (graph, options) {
    const { nodes, values } = yield* algorithm(graph, options);
    return Array.from(nodes, (id, at) => [new NodeRef(id), kind === "int" ? BigInt(values[at]) : values[at]]);
  });
}

const DEGREE_FIELDS: readonly Field[] = [
  { name: "degree", type: { kind: "int" } },
  { name: "strength", type: { kind: "float" } },
];

function* degreeRows(graph: Graph, options: Options): Work<Value[][]> {
  const { nodes, values, strengths } = yield* degree(graph, options);
  return Array.from(nodes, (id, at) => [new NodeRef(id), BigInt(values[at]), strengths[at]]);
}

function* orderRows(graph: Graph, options: Options): Work<Value[][]> {
  return Array.from(yield* topologicalOrder(graph, options), (id, position) => [new NodeRef(id), BigInt(position)]);
}

export const ALGORITHM_PROCEDURES: readonly (readonly [string, Procedure])[] = [
  ["graph.pageRank", numberPerNode(pageRank, "score", "float", [WEIGHT, DAMPING, DIRECTION])],
  ["graph.betweenness", numberPerNode(betweenness, "score", "float", [WEIGHT, DIRECTION])],
  ["graph.degree", procedure([WEIGHT, DIRECTION], DEGREE_FIELDS, degreeRows)],
  ["graph.weakComponents", numberPerNode(weakComponents, "component", "int")],
  ["graph.strongComponents", numberPerNode(strongComponents, "component", "int")],
  ["graph.communities", numberPerNode(communities, "community", "int", [WEIGHT, RESOLUTION])],
  ["graph.triangleCount", numberPerNode(triangleCount, "triangles", "int")],
  ["graph.topologicalOrder", procedure([], [{ name: "position", type: { kind: "int" } }], orderRows)],
];
