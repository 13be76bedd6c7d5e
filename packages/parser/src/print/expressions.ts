import { match } from "ts-pattern";
import type { Expression, MapEntry, MapProjectionItem } from "../tree/expressions.js";
import type { Name } from "../tree/node.js";
import { printQuery } from "./clauses.js";
import { printLabelTest } from "./labels.js";
import { printDottedName, printName, printWord } from "./names.js";
import { printPattern } from "./patterns.js";
import { isNumber, LEVEL, levelOf } from "./precedence.js";
import { commas, spaced } from "./text.js";

type Of<Kind> = Extract<Expression, { kind: Kind }>;

function printAtLeast(level: number, expression: Expression): string {
  return levelOf(expression) < level ? `(${printExpression(expression)})` : printExpression(expression);
}

/** What stands before `.`, `[` or `:`. */
export function printSubject(subject: Expression): string {
  return printAtLeast(LEVEL.postfix, subject);
}

export function printWhere(condition: Expression | undefined): string | undefined {
  return condition && `where ${printExpression(condition)}`;
}

export function printLiteral({ value }: Pick<Of<"literal">, "value">): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value !== "number") return String(value);
  const digits = Object.is(value, -0) ? "-0" : String(value);
  return /[.e]/.test(digits) ? digits : `${digits}.0`;
}

function printList({ items }: Of<"list">): string {
  const text = commas(items, printExpression);
  // Without the inner brackets, `[(x in xs)]` would be a comprehension.
  return items.length === 1 && startsWithMembership(items[0]) ? `[(${text})]` : `[${text}]`;
}

function startsWithMembership(expression: Expression): boolean {
  if (expression.kind === "logical") return startsWithMembership(expression.operands[0]);
  if (expression.kind === "unary")
    return expression.operator.startsWith("is") && startsWithMembership(expression.operand);
  if (expression.kind !== "chain") return false;
  const { first, links } = expression;
  return first.kind === "variable" ? links[0].operator === "in" : startsWithMembership(first);
}

function printEntry({ key, value }: MapEntry): string {
  return `${printWord(key.text)}: ${printExpression(value)}`;
}

function printProjectionItem(item: MapProjectionItem): string {
  return match(item)
    .with({ kind: "attribute" }, ({ name }) => `.${printWord(name.text)}`)
    .with({ kind: "allAttributes" }, () => ".*")
    .with({ kind: "entry" }, printEntry)
    .with({ kind: "variable" }, ({ name }) => printName(name.text))
    .exhaustive();
}

function printUnary(expression: Of<"unary">): string {
  const { operator, operand } = expression;
  if (operator === "not") return `not ${printAtLeast(LEVEL.not, operand)}`;
  if (operator !== "-" && operator !== "+") return `${printAtLeast(LEVEL.predicate, operand)} ${operator}`;
  // `-5` would be one literal.
  return isNumber(operand) ? `${operator}(${printExpression(operand)})` : operator + printAtLeast(LEVEL.sign, operand);
}

function printChain(chain: Of<"chain">): string {
  const level = levelOf(chain);
  const operandLevel = level === LEVEL.predicate ? LEVEL.sum : level + 1;
  const links = chain.links.map(
    ({ operator, operand }) => ` ${operator === "mod" ? "%" : operator} ${printAtLeast(operandLevel, operand)}`,
  );
  return printAtLeast(level + 1, chain.first) + links.join("");
}

function printLogical(logical: Of<"logical">): string {
  const level = levelOf(logical) + 1;
  return logical.operands.map((operand) => printAtLeast(level, operand)).join(` ${logical.operator} `);
}

function printCase({ subject, branches, otherwise }: Of<"case">): string {
  return spaced(
    "case",
    subject && printExpression(subject),
    branches
      .map(({ condition, result }) => `when ${printExpression(condition)} then ${printExpression(result)}`)
      .join(" "),
    otherwise && `else ${printExpression(otherwise)}`,
    "end",
  );
}

function printCall({ name, distinct, args }: Of<"call">): string {
  return `${printDottedName(name.text.toLowerCase())}(${spaced(distinct && "distinct", commas(args, printExpression))})`;
}

export function printIteration({ variable, list }: { variable: Name; list: Expression }): string {
  return `${printName(variable.text)} in ${printExpression(list)}`;
}

function printComprehension(source: string, { where, result }: { where?: Expression; result?: Expression }): string {
  return `[${spaced(source, printWhere(where), result && `| ${printExpression(result)}`)}]`;
}

function printReduce(reduce: Of<"reduce">): string {
  const start = `${printName(reduce.accumulator.text)} = ${printExpression(reduce.initial)}`;
  return `reduce(${start}, ${printIteration(reduce)} | ${printExpression(reduce.step)})`;
}

function printSlice({ subject, from, to }: Of<"slice">): string {
  return `${printSubject(subject)}[${from ? printExpression(from) : ""}..${to ? printExpression(to) : ""}]`;
}

/**
 * The one spelling of an expression, which both dialects read back as the same tree. Letter case means nothing in a
 * function's name, so that is printed in lower case: two expressions are the same exactly if they print the same.
 */
export function printExpression(expression: Expression): string {
  return match(expression)
    .with({ kind: "variable" }, ({ name }) => printName(name))
    .with({ kind: "literal" }, printLiteral)
    .with({ kind: "attribute" }, ({ subject, name }) => `${printSubject(subject)}.${printWord(name.text)}`)
    .with({ kind: "parameter" }, ({ name }) => `$${/^\d+$/.test(name) ? name : printWord(name)}`)
    .with({ kind: "list" }, printList)
    .with({ kind: "map" }, ({ entries }) => `{${commas(entries, printEntry)}}`)
    .with(
      { kind: "mapProjection" },
      ({ subject, items }) => `${printSubject(subject)} {${commas(items, printProjectionItem)}}`,
    )
    .with({ kind: "index" }, ({ subject, index }) => `${printSubject(subject)}[${printExpression(index)}]`)
    .with({ kind: "slice" }, printSlice)
    .with({ kind: "hasLabels" }, ({ subject, labels }) => `${printSubject(subject)}:${printLabelTest(labels)}`)
    .with({ kind: "unary" }, printUnary)
    .with({ kind: "logical" }, printLogical)
    .with({ kind: "chain" }, printChain)
    .with({ kind: "case" }, printCase)
    .with({ kind: "call" }, printCall)
    .with({ kind: "countRows" }, () => "count(*)")
    .with({ kind: "comprehension" }, (each) => printComprehension(printIteration(each), each))
    .with({ kind: "quantifier" }, (each) => `${each.quantifier}(${printIteration(each)} ${printWhere(each.where)})`)
    .with({ kind: "reduce" }, printReduce)
    .with({ kind: "pattern" }, ({ pattern }) => printPattern(pattern))
    .with({ kind: "patternComprehension" }, (each) => printComprehension(printPattern(each.pattern), each))
    .with({ kind: "subquery" }, ({ mode, query }) => `${mode} { ${printQuery(query, " ")} }`)
    .exhaustive();
}
