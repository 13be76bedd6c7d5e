import { SyntaxBuilder } from "@minigql/dialect/internal";
import type { Clause } from "@minigql/parser";
import type { Each, Name, Node, Path, Step } from "../syntax/tree.js";
import type { Columns } from "./columns.js";

export function lowerPath({ start, steps, span }: Path, columns: Columns, optional = false): Clause {
  const build = new SyntaxBuilder(span);
  const columnOf = (variable?: Name): string | undefined => variable && columns.of(variable.text);
  const nodeOf = ({ variable, label }: Node): ReturnType<SyntaxBuilder["node"]> =>
    build.node(columnOf(variable), label?.text);
  const links = steps.map(({ relationship: { variable, type, direction }, node }) => ({
    edge: build.edge({ variable: columnOf(variable), label: type?.text, direction }),
    node: nodeOf(node),
  }));
  return build.match([{ start: nodeOf(start), steps: links, span }], { optional });
}

/** The path that links the two variables of an `EACH`. */
export function linkOf({ left, right, by, direction, span }: Each, columns: Columns): Path {
  const [from, to] = direction === "Positive" ? [left.variable, right.variable] : [right.variable, left.variable];
  const node = (variable?: Name): Node => ({ kind: "node", variable, span });
  const step = (variable: Name | undefined, type: Name | undefined, end?: Name): Step => ({
    relationship: { kind: "relationship", variable, type, direction: "right", span },
    node: node(end),
  });
  const path = (start: Name | undefined, ...steps: Step[]): Path => ({ kind: "path", start: node(start), steps, span });
  const [leavesNode, reachesNode] = [from, to].map(({ text }) => columns.elementOf(text) === "node");
  if (leavesNode) return path(from, reachesNode ? step(undefined, by, to) : step(to, by));
  return reachesNode ? path(undefined, step(from, by, to)) : path(undefined, step(from, by), step(to, undefined));
}
