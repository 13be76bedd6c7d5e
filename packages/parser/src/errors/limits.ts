import type { Span } from "@minigql/diagnostics";
import { fail } from "./fault.js";

/** Later stages may recurse on a tree, because none is deeper than this. */
const MAX_DEPTH = 200;

/** Brackets leave no node, so more of them may nest. Each open one holds memory, which this bounds. */
const MAX_OPEN_BRACKETS = 1000;

const HINT = "name the inner parts with `with … as`";

function tooDeep(limit: number, span: Span, hint: string | undefined): never {
  fail({ code: "NestingTooDeep", message: `this is nested more than ${limit} levels deep`, hint }, span);
}

export function checkOpenBrackets(count: number, span: Span): void {
  if (count > MAX_OPEN_BRACKETS) tooDeep(MAX_OPEN_BRACKETS, span, HINT);
}

interface Part {
  readonly kind?: string;
  readonly group?: object;
  readonly value?: unknown;
  readonly span: Span;
}

function checkInteger({ value, span }: Part): void {
  if (typeof value !== "bigint" || BigInt.asIntN(64, value) === value) return;
  const hint = "an int lies between -9223372036854775808 and 9223372036854775807; add `.0` for a float";
  fail({ code: "IntegerOverflow", message: "this number does not fit in a 64-bit int", hint }, span);
}

function visit(part: object, outerDepth: number, hint?: string, check?: (node: Part) => void): void {
  if (Array.isArray(part)) {
    for (const item of part) if (typeof item === "object" && item !== null) visit(item, outerDepth, hint, check);
    return;
  }
  const node = part as Part & Record<string, unknown>;
  const depth = node.kind === undefined && node.group === undefined ? outerDepth : outerDepth + 1;
  if (depth > MAX_DEPTH) tooDeep(MAX_DEPTH, node.span, hint);
  check?.(node);
  for (const field in node) {
    const child = node[field];
    if (typeof child === "object" && child !== null && field !== "span") visit(child, depth, hint, check);
  }
}

/** Fails on a tree that is too deep, or on an int outside 64 bits. */
export function checkLimits(tree: object): void {
  visit(tree, 0, HINT, checkInteger);
}

/** Fails on a tree of any language that is too deep. Each node with a `kind` is a level. */
export function checkDepth(tree: object): void {
  visit(tree, 0);
}
