import { printable } from "@minigql/diagnostics/internal";
import {
  Edge,
  formatFloat,
  Node,
  Path,
  type Properties,
  type ResultValue,
  TemporalValue,
} from "@minigql/graph/internal";
import { quote } from "./json.js";
import { type Compound, enclose, write } from "./notation.js";

const PLAIN_NAME = /^[\p{L}_][\p{L}\p{N}_]*$/u;

export function spellName(name: string): string {
  return PLAIN_NAME.test(name) ? name : `\`${printable(name).replaceAll("`", "``")}\``;
}

/** `#3`, followed by the name that a file gave the node if that says more. */
export function identify({ id, key }: Node): string {
  return key === undefined || key === String(id) ? `#${id}` : `#${id} ${quote(key)}`;
}

export function nodeHeading(node: Node): string {
  return `${identify(node)} ${node.labels.map((label) => `:${spellName(label)}`).join("")}`.trimEnd();
}

/** What stands before and after an edge's attributes, when it is walked from the node `from`. */
function arrow(edge: Edge, from: number): [string, string] {
  const inside = `[#${edge.id} :${spellName(edge.label)}`;
  if (edge.undirected) return [`-${inside}`, "]-"];
  return edge.source === from ? [`-${inside}`, "]->"] : [`<-${inside}`, "]-"];
}

function edgeBetweenEnds(edge: Edge): [string, string] {
  const [open, close] = arrow(edge, edge.source);
  return [`(#${edge.source})${open}`, `${close}(#${edge.target})`];
}

export function edgeHeading(edge: Edge): string {
  return edgeBetweenEnds(edge).join("");
}

function withAttributes([open, close]: [string, string], properties: Properties): string {
  return Object.keys(properties).length === 0 ? open + close : `${open} ${toLiteral(properties)}${close}`;
}

/** The texts of a path's steps, with brackets and a count around each cycle that it repeats. */
export function withRepeats(steps: string[], { repeats = [] }: Path): string[] {
  for (const { start, end, times } of repeats) {
    steps[start] = `{${steps[start]}`;
    steps[end - 1] += `} × ${times}`;
  }
  return steps;
}

function path(value: Path): string {
  const { nodes, edges } = value;
  const steps = edges.map(
    (edge, index) => withAttributes(arrow(edge, nodes[index].id), edge.properties) + toLiteral(nodes[index + 1]),
  );
  return toLiteral(nodes[0]) + withRepeats(steps, value).join("");
}

function literal(value: ResultValue): Compound | string {
  if (typeof value === "string") return quote(value);
  if (typeof value === "number") return formatFloat(value);
  if (value === null || typeof value !== "object" || value instanceof TemporalValue) return String(value);
  if (value instanceof Node) return withAttributes([`(${nodeHeading(value)}`, ")"], value.properties);
  if (value instanceof Edge) return withAttributes(edgeBetweenEnds(value), value.properties);
  if (value instanceof Path) return path(value);
  if (Array.isArray(value)) {
    const items = value.map((item) => ["", item] as const);
    return enclose("[", items, ", ", "]");
  }
  const entries = Object.entries(value).map(([key, item]) => [`${spellName(key)}: `, item] as const);
  return enclose("{", entries, ", ", "}");
}

/** A value much as a query would spell it, on one line and free of control codes. */
export function toLiteral(value: ResultValue): string {
  return write(value, literal);
}

/** A value alone in a cell: a string is its own text, unescaped. */
export function toText(value: ResultValue): string {
  return typeof value === "string" ? value : toLiteral(value);
}
