import type { EdgePattern, GroupPattern, NodePattern, Pattern, Step } from "@minigql/parser/internal";
import type { Act, RelAct, VariableName, WrittenStep } from "../instructions.js";

export function isGroup(link: Step["edge"]): link is GroupPattern {
  return "group" in link;
}

export function relationBetween(act: Act, left: VariableName, edge: EdgePattern, right: VariableName): RelAct {
  const { direction, labels, variable } = edge;
  const [source, target] = direction === "left" ? [right, left] : [left, right];
  return { act, source, target, variable, labels, direction };
}

/** The variables written in an edge or a group. */
export function namesOfLink(link: Step["edge"]): string[] {
  if (!isGroup(link)) return link.variable ? [link.variable.text] : [];
  const { start, steps } = link.group;
  return [...namesOfNodes([start, ...steps.slice(-1).map((step) => step.node)]), ...namesBetweenEnds(link.group)];
}

export function namesBetweenEnds({ steps }: Pattern): string[] {
  return [
    ...steps.flatMap((step) => namesOfLink(step.edge)),
    ...namesOfNodes(steps.slice(0, -1).map((step) => step.node)),
  ];
}

function namesOfNodes(nodes: readonly NodePattern[]): string[] {
  return nodes.flatMap(({ variable }) => (variable ? [variable.text] : []));
}

/** The steps between two empty nodes. */
export function betweenEmptyEnds(steps: readonly Step[], span: Pattern["span"]): Pattern {
  return {
    start: { span },
    steps: steps.map((step, at) => (at === steps.length - 1 ? { ...step, node: { span } } : step)),
    span,
  };
}

export function hasCost({ steps }: Pattern): boolean {
  return steps.some(({ edge }) => (isGroup(edge) ? hasCost(edge.group) : edge.cost !== undefined));
}

export function stepOf({ start, steps }: Pattern, at: number): WrittenStep {
  return { left: at === 0 ? start : steps[at - 1].node, link: steps[at].edge, right: steps[at].node };
}
