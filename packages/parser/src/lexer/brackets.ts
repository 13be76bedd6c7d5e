import { checkOpenBrackets } from "../errors/limits.js";
import { is, isAny, type Token, tokenClass } from "./token.js";

export const CLOSERS: Readonly<Record<string, string>> = { "(": ")", "[": "]", "{": "}" };

interface Group {
  readonly opener: Token;
  /** Whether a `|` from here on may be the one that divides a comprehension, `reduce` or `foreach`. */
  divisible: boolean;
  hasLabels: boolean;
  divider?: Token;
}

/** Whether the bracket at `index` is followed by `x in`, as in a list comprehension. */
export function opensIteration(tokens: readonly Token[], index: number): boolean {
  return is(tokens[index + 1], "%variable") && is(tokens[index + 2], "in");
}

function isDivisible(tokens: readonly Token[], index: number): boolean {
  if (tokens[index].text === "(") return isAny(tokens[index - 1], ["reduce", "foreach"]);
  if (tokens[index].text !== "[") return false;
  return opensIteration(tokens, index) || is(tokens[index + 1], "(") || is(tokens[index + 2], "=");
}

/** In `[x in xs where x:A|B | x.name]` the last bar divides; in `[x in xs | x:A|B]`, with no label before it, the first. */
function divide(group: Group, bar: Token): void {
  if (group.divider) group.divider.terminals = bar.terminals;
  bar.terminals = tokenClass("%divider");
  group.divider = bar;
  group.divisible = group.hasLabels;
}

/** Links each opening bracket to its closer, and tells a `|` that divides a bracket from one between labels. */
export function pairBrackets(tokens: readonly Token[]): void {
  const open: Group[] = [];
  tokens.forEach((token, index) => {
    if (token.type !== "symbol") return;
    const { text } = token;
    const group = open.at(-1);
    if (text in CLOSERS) {
      open.push({ opener: token, divisible: isDivisible(tokens, index), hasLabels: false });
      checkOpenBrackets(open.length, token.span);
      return;
    }
    if (!group) return;
    if (text === CLOSERS[group.opener.text]) {
      group.opener.closer = index;
      open.pop();
    } else if (text === ":") group.hasLabels = true;
    else if (text === "," && group.opener.text === "[") group.divisible = false;
    else if (text === "|" && group.divisible) divide(group, token);
  });
}
