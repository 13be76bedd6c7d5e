import { didYouMean, Fault } from "@minigql/diagnostics";
import { formatValue, type Graph, isNumberVector, type Vector, valueAt } from "@minigql/graph/internal";

interface WeightRule {
  readonly attribute: string;
  readonly allowsZero: boolean;
}

function numberAt(values: Vector, row: number): number {
  if (isNumberVector(values)) return values.data[row];
  const value = valueAt(values, row);
  return typeof value === "number" || typeof value === "bigint" ? Number(value) : Number.NaN;
}

function unfitWeight({ nodes, edges }: Graph, edge: number, { attribute, allowsZero }: WeightRule): Fault {
  const value = edges.get(edge, attribute);
  const [source, target] = [edges.sourceOf(edge), edges.targetOf(edge)].map((node) => nodes.describe(node));
  const place = `the \`${edges.labelOf(edge)}\` edge from ${source} to ${target}`;
  if (value === null) {
    const hint = didYouMean(attribute, edges.attributesOf(edge).keys()) ?? "every selected edge needs a weight";
    return new Fault("InvalidArgumentValue", `the weight \`${attribute}\` is not set on ${place}`, hint);
  }
  return new Fault(
    "InvalidArgumentValue",
    `the weight \`${attribute}\` is ${formatValue(value)} on ${place}`,
    `the weight must be a finite number, ${allowsZero ? "0 or more" : "more than 0"}`,
  );
}

/** The weight of each of the edges. They and their sum are finite, and none is negative. */
export function weightsOf(graph: Graph, edges: Int32Array, rule: WeightRule): Float64Array {
  const values = graph.edges.gather(edges, rule.attribute);
  const weights = new Float64Array(edges.length);
  let total = 0;
  for (let row = 0; row < edges.length; row++) {
    const weight = numberAt(values, row);
    const fits = Number.isFinite(weight) && (weight > 0 || (weight === 0 && rule.allowsZero));
    if (!fits) throw unfitWeight(graph, edges[row], rule);
    weights[row] = weight;
    total += weight;
  }
  if (Number.isFinite(total)) return weights;
  throw new Fault("InvalidArgumentValue", `the weights \`${rule.attribute}\` add up to more than a float can hold`);
}
