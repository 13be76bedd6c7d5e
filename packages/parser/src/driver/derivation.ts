import { type Span, spanning } from "@minigql/diagnostics/internal";
import type { Action, Lexeme } from "./rules.js";

/**
 * A rule that matched, with its action still to run. An Earley parser completes a list after each of its items
 * and follows readings that later fail, so building values on the way would be quadratic.
 */
export class Derivation {
  /** How many of the children have been replaced by their values. */
  evaluated = 0;
  readonly children: unknown[];

  constructor(
    readonly action: Action,
    children: unknown[],
    readonly start: number,
    readonly end: number,
  ) {
    // nearley's array has grown by `push`, and its spare room would be most of a large program's memory.
    this.children = children.slice();
  }
}

export const START_OF_TEXT: Span = { start: 0, end: 0, line: 1, column: 1 };

function spanOf({ start, end }: Derivation, tokens: readonly Lexeme[]): Span {
  if (end - start === 1) return tokens[start].span;
  if (end > start) return spanning(tokens[start].span, tokens[end - 1].span);
  const near = (tokens[start] ?? tokens[start - 1])?.span ?? START_OF_TEXT;
  return { ...near, end: near.start };
}

/** Runs the actions from the leaves up and from left to right, without recursion. */
export function evaluate(root: unknown, tokens: readonly Lexeme[], source: string): unknown {
  if (!(root instanceof Derivation)) return root;
  const stack = [root];
  for (;;) {
    const top = stack[stack.length - 1];
    if (top.evaluated < top.children.length) {
      const child = top.children[top.evaluated];
      if (child instanceof Derivation) stack.push(child);
      else top.evaluated++;
      continue;
    }
    const value = top.action(top.children as never[], spanOf(top, tokens), source);
    stack.pop();
    if (stack.length === 0) return value;
    const parent = stack[stack.length - 1];
    parent.children[parent.evaluated++] = value;
  }
}
