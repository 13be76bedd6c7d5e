import type { Part, Phrase, Range } from "./phrases.js";

/** A place before a word where a new line may start. */
export interface Break {
  readonly before: number;
  /** `together`: all those of the group, unless it fits on a line. `needed`: if what follows does not fit. */
  readonly when: "always" | "together" | "needed";
  /** Whether the new line is one step deeper than the line on which the group starts. */
  readonly indented: boolean;
  /** Whether a space stands here while it is not broken, whatever the words are. */
  readonly padded?: boolean;
}

export interface Group extends Range {
  readonly breaks: readonly Break[];
  /** Whether its first operand is as deep as those on lines of their own. */
  readonly hangs?: boolean;
}

type Layout = (phrase: Phrase) => Group[];
type Test = (part: Part, previous: Part) => boolean;

/** The rules of the keywords that stand before a clause's items. */
const HEAD_RULES = ["clause", "optional", "distinct", "projection", "mergeAction"];

const isWord =
  (...terminals: string[]): Test =>
  (part) =>
    part.terminal !== undefined && terminals.includes(part.terminal);
const followsComma: Test = (_, previous) => previous.terminal === ",";
const isPhraseOf =
  (...rules: string[]): Test =>
  (part) =>
    part.terminal === undefined && rules.includes(part.rule);

function breaksAt(parts: readonly Part[], test: Test, when: Break["when"], indented = true): Break[] {
  return parts.flatMap((part, at) =>
    at > 0 && test(part, parts[at - 1]) ? { before: part.first, when, indented } : [],
  );
}

function groupOf(parts: readonly Part[], ...breaks: Break[][]): Group {
  const sorted = breaks.flat().sort((one, other) => one.before - other.before);
  return { first: parts[0].first, last: parts[parts.length - 1].last, breaks: sorted };
}

function breaking(test: Test, when: Break["when"], indented = true): Layout {
  return ({ parts }) => [groupOf(parts, breaksAt(parts, test, when, indented))];
}

/** What stands between the first and the last of the parts goes on lines of its own. */
function enclosed(parts: readonly Part[], when: Break["when"], inner: Break[], padded = false): Group {
  const ends: Break[] = [
    { before: parts[1].first, when, indented: true, padded },
    { before: parts[parts.length - 1].first, when, indented: false, padded },
  ];
  return groupOf(parts, inner, ends);
}

function between(parts: readonly Part[], opener: string, closer: string): readonly Part[] {
  const start = parts.findIndex(({ terminal }) => terminal === opener);
  return start < 0 ? [] : parts.slice(start, parts.findLastIndex(({ terminal }) => terminal === closer) + 1);
}

function isCollection(part: Part): boolean {
  return part.terminal === undefined && (part.rule === "map" || part.parts[0].terminal === "[");
}

/** A list, a map, arguments or a comprehension. Plain values fill their lines; others get one each. */
function bracketed({ parts: all }: Phrase): Group[] {
  const parts = all.slice(all.findIndex(({ terminal }) => terminal === "(" || terminal === "[" || terminal === "{"));
  const inside = parts.slice(1, -1);
  if (inside.length === 0 || (inside.length === 1 && (inside[0].terminal || isCollection(inside[0])))) return [];
  const isPlain = parts[0].terminal === "[" && inside.every(({ terminal }) => terminal !== undefined);
  const items = breaksAt(parts, followsComma, isPlain ? "needed" : "together");
  return [enclosed(parts, "together", [...items, ...breaksAt(parts, isWord("where", "%divider"), "together")])];
}

function atom(phrase: Phrase): Group[] {
  const { parts } = phrase;
  if (parts[0].rule === "subqueryMode") return [enclosed(parts.slice(1), "together", [], true)];
  if (parts[0].terminal !== "case") return bracketed(phrase);
  const branches = [isPhraseOf("caseBranch"), isWord("else")].map((test) => breaksAt(parts, test, "together"));
  return [groupOf(parts, ...branches, breaksAt(parts, isWord("end"), "together", false))];
}

/** Keywords and then items. Several items that do not fit get a line each. */
function listed(parts: readonly Part[]): Group {
  const later = breaksAt(parts, followsComma, "together");
  const first = parts.find(({ rule, terminal }) => terminal === undefined || !HEAD_RULES.includes(rule));
  if (later.length === 0 || !first) return groupOf(parts);
  return groupOf(parts, [{ before: first.first, when: "together", indented: true }], later);
}

/** `order by`, `skip`, `limit`, `on create` and hints each start a line, as a clause does. */
function startsSection({ rule, terminal }: Part): boolean {
  if (rule === "projection") return terminal !== "by";
  return (rule === "mergeAction" && terminal === "on") || terminal === "using" || terminal === "load";
}

function clause({ parts }: Phrase): Group[] {
  const body = between(parts, "{", "}");
  if (body.length > 0) return [enclosed(body, "always", []), groupOf(parts)];
  if (parts[0].terminal === "foreach") return [loop(parts)];
  const sections: Part[][] = [[]];
  parts.forEach((part, at) => {
    if (at > 0 && startsSection(part)) sections.push([]);
    sections[sections.length - 1].push(part);
  });
  const starts = sections
    .slice(1)
    .map(([{ first, rule }]): Break => ({ before: first, when: "always", indented: rule === "mergeAction" }));
  if (parts[0].terminal !== "call") return [...sections.map(listed), groupOf(parts, starts)];
  const yields = parts.findIndex(({ terminal }) => terminal === "yield");
  const yielded = yields < 0 ? [] : [listed(parts.slice(yields))];
  return [...yielded, groupOf(parts, breaksAt(parts, isWord("yield"), "together", false))];
}

function loop(parts: readonly Part[]): Group {
  const body = breaksAt(parts, isPhraseOf("clause"), "together");
  const when = body.length > 1 ? "always" : "together";
  const end: Break = { before: parts[parts.length - 1].first, when, indented: false };
  return groupOf(parts, body, [end]);
}

function logical({ parts }: Phrase): Group[] {
  return [{ ...groupOf(parts, breaksAt(parts, isWord("and", "or", "xor"), "together")), hangs: true }];
}

/** Operators lead their lines. */
function operators(rule: string): Layout {
  return breaking((part, previous) => part.rule === rule && previous.rule !== rule, "needed");
}

const path = breaking(
  (part, previous) => part.rule === "edge" || (part.rule === "group" && previous.rule !== "edge"),
  "needed",
);
const element = breaking(isWord("where", "cost"), "needed");
const whole: Layout = () => [];

/** The groups that each rule of the grammar makes, the inner before the outer. Other rules never break a line. */
export const LAYOUTS: Readonly<Record<string, Layout>> = {
  program: breaking((_, previous) => previous.terminal === ";", "always", false),
  statement: breaking(isPhraseOf("declaration", "query", "clause"), "always", false),
  query: breaking((part) => part.terminal === undefined || part.terminal === "union", "always", false),
  subquery: ({ parts }) => [
    groupOf(
      parts,
      breaksAt(parts, (part, previous) => part.terminal === "where" || followsComma(part, previous), "together", false),
    ),
  ],
  command: breaking(isWord("for", "on", "require", "assert", "options"), "needed"),
  declaration: whole,
  attributeDeclarations: bracketed,
  clause,
  projectionItem: whole,
  writtenExpression: whole,
  arguments: bracketed,
  imports: whole,
  pathWithEdges: path,
  operandPath: path,
  node: element,
  edge: element,
  group: element,
  expression: logical,
  exclusion: logical,
  conjunction: logical,
  comparison: operators("comparisonOperator"),
  predicate: operators("predicateOperator"),
  sum: operators("sumOperator"),
  product: operators("productOperator"),
  postfix: whole,
  plannerHint: whole,
  atom,
  map: bracketed,
  caseBranch: breaking(isWord("then"), "needed"),
};
