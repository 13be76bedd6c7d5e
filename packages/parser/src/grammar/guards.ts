import { opensIteration } from "../lexer/brackets.js";
import { is, isAny, type Token } from "../lexer/token.js";

type Tokens = readonly Token[];

function skip(tokens: Tokens, index: number, terminal: string): number {
  if (!is(tokens[index], terminal)) return index;
  return Math.max(index, tokens[index].closer) + 1;
}

function skipLabels(tokens: Tokens, start: number): number {
  let index = start;
  while (isAny(tokens[index], [":", "|", "&"])) {
    index = skip(tokens, index + 1, ":");
    while (is(tokens[index], "!")) index++;
    index = is(tokens[index], "(") ? skip(tokens, index, "(") : index + 1;
  }
  return index;
}

/** Whether the bracket at `open` holds what a node or an edge may hold. Inner brackets are skipped, not read. */
function holdsElement(tokens: Tokens, open: number): boolean {
  let index = skip(tokens, open + 1, "%name");
  if (is(tokens[index], ":")) index = skipLabels(tokens, index);
  if (is(tokens[open], "[") && is(tokens[index], "*")) {
    index++;
    while (isAny(tokens[index], ["%number", ".."])) index++;
  }
  index = skip(tokens, index, is(tokens[index], "{") ? "{" : "%parameter");
  return index === tokens[open].closer || is(tokens[index], "where");
}

/** Whether an edge and a node that could also be arithmetic begin at `start`, as in `--(b)` or `<-[r]-(b)`. */
function startsStep(tokens: Tokens, start: number): boolean {
  let index = skip(tokens, start, "<");
  if (!is(tokens[index++], "-")) return false;
  if (is(tokens[index], "[") && !holdsElement(tokens, index)) return false;
  index = skip(tokens, index, "[");
  return is(tokens[index], "-") && is(tokens[index + 1], "(") && holdsElement(tokens, index + 1);
}

/** `(a)--(b)` is a pattern, and not `a` minus minus `b`. */
export function isNotNode(tokens: Tokens, start: number, end: number): boolean {
  return !(startsStep(tokens, end) && holdsElement(tokens, start));
}

/** A pattern in an expression takes all the steps that it can. */
export function isWholePattern(tokens: Tokens, _start: number, end: number): boolean {
  return !startsStep(tokens, end);
}

/** In an expression `<-(b)`, `--+(b)` and `-[r]-((b)-->(c))+(d)` are arithmetic. No list begins with `[:`. */
export function isNotArithmetic(tokens: Tokens, start: number): boolean {
  const dash = skip(tokens, start, "<");
  const labelled = is(tokens[dash + 1], "[") && is(tokens[dash + 2], ":");
  if (!is(tokens[dash], "-") || labelled || startsStep(tokens, start)) return true;
  const afterEdge = skip(tokens, skip(tokens, dash + 1, "["), "-");
  return !isAny(tokens[afterEdge], ["+", "("]);
}

/** In `-[cost {km: 1}]->`, `-[cost $map]->` and `-[cost cost 1]->`, the edge is called `cost`. */
export function isNotEdgeVariable(tokens: Tokens, start: number): boolean {
  return !(is(tokens[start - 1], "[") && isAny(tokens[start + 1], ["{", "%parameter", "cost"]));
}

/** `[x in xs]` is a comprehension, and not a list of one test. */
export function isNotComprehension(tokens: Tokens, start: number): boolean {
  return !opensIteration(tokens, start);
}

/** `shortestPath(…)` is a pattern, and not a call. */
export function isFunctionName(tokens: Tokens, start: number, end: number): boolean {
  return end - start > 1 || !isAny(tokens[start], ["shortestPath", "allShortestPaths"]);
}
