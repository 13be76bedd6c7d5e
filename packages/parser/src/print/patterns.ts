import type { EdgePattern, NodePattern, Pattern, Repetition } from "../tree/patterns.js";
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

function printEdge(edge: EdgePattern): string {
  const detail = printElement(edge, edge.repetition);
  return `${edge.direction === "left" ? "<-" : "-"}${detail && `[${detail}]`}${edge.direction === "right" ? "->" : "-"}`;
}

export function printPattern({ variable, shortest, start, steps }: Pattern): string {
  const path = `(${printElement(start)})${steps.map(({ edge, node }) => `${printEdge(edge)}(${printElement(node)})`).join("")}`;
  const search = shortest === "any" ? "shortestPath" : "allShortestPaths";
  return spaced(variable && `${printName(variable.text)} =`, shortest ? `${search}(${path})` : path);
}
