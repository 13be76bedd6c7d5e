import type { EdgePattern, GroupPattern, NodePattern, Pattern, Repetition, Step } from "../tree/patterns.js";
import { printExpression, printWhere } from "./expressions.js";
import { printLabels } from "./labels.js";
import { printName } from "./names.js";
import { spaced } from "./text.js";

function printRepetition({ min, max }: Repetition): string {
  if (min === max) return `*${min}`;
  return min === 1 && max === undefined ? "*" : `*${min}..${max ?? ""}`;
}

function printElement({ variable, labels, attributes, where }: NodePattern, repetition?: Repetition): string {
  const head = [
    variable && printName(variable.text),
    labels && `:${printLabels(labels)}`,
    repetition && printRepetition(repetition),
  ];
  return spaced(head.join(""), attributes && printExpression(attributes), printWhere(where));
}

function printDetail(edge: EdgePattern): string {
  const element = printElement(edge, edge.repetition);
  if (!edge.cost) return element;
  const cost = printExpression(edge.cost);
  // Before these, a `cost` that comes first would be the edge's name.
  const needsBrackets = element === "" && /^(?:[{$]|cost\b)/i.test(cost);
  return spaced(element, "cost", needsBrackets ? `(${cost})` : cost);
}

/** A length goes inside the brackets, where no expression can take it for arithmetic. */
function printEdge(edge: EdgePattern): string {
  const detail = printDetail(edge);
  return `${edge.direction === "left" ? "<-" : "-"}${detail && `[${detail}]`}${edge.direction === "right" ? "->" : "-"}`;
}

function printQuantifier({ min, max }: Repetition): string {
  if (min === max) return `{${min}}`;
  if (max === undefined && min <= 1) return min === 0 ? "*" : "+";
  return `{${min},${max ?? ""}}`;
}

function printGroup({ group, where, repetition }: GroupPattern): string {
  return `(${spaced(printPattern(group), printWhere(where))})${printQuantifier(repetition)}`;
}

function printStep({ edge, node }: Step): string {
  return `${"group" in edge ? ` ${printGroup(edge)} ` : printEdge(edge)}(${printElement(node)})`;
}

export function printPattern({ variable, shortest, selector, mode, start, steps }: Pattern): string {
  const path = `(${printElement(start)})${steps.map(printStep).join("")}`;
  const search = shortest === "any" ? "shortestPath" : "allShortestPaths";
  return spaced(variable && `${printName(variable.text)} =`, selector, mode, shortest ? `${search}(${path})` : path);
}
