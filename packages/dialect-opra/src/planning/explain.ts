import { lettersOf } from "@minigql/automata/internal";
import type { LaterStage } from "@minigql/dialect/internal";
import { printRegex, printTerm } from "../checking/print.js";
import { type Objective, partsOf, type Query, type Term } from "../checking/terms.js";
import { titlesOf } from "../running/table.js";
import { type Group, plan } from "./plan.js";

const indent = (line: string): string => `  ${line}`;

function namesOf(paths: readonly number[], query: Query): string {
  return paths.map((path) => query.paths[path].name).join(", ");
}

function objectiveLines(objective?: Objective): string[] {
  return objective ? [`${objective.maximizes ? "maximize" : "minimize"} ${printTerm(objective.term)}`] : [];
}

/** Every term of a query, and every part of those. */
function termsOf({ columns, where, having, objective }: Query): Term[] {
  const own = [...columns, ...(objective ? [objective] : [])].flatMap(({ term }) => term ?? []);
  return [...where.flatMap(({ regex }) => lettersOf(regex)), ...having, ...own].flatMap(partsOf);
}

function instructionLines(query: Query): string[] {
  return [
    ...query.paths.map(({ name, from, to }) => `path ${name}: ${from} -> ${to}`),
    ...query.where.map(({ regex, scope }) => `where over ${namesOf(scope, query)}: ${printRegex(regex)}`),
    ...query.having.map((item) => `having ${printTerm(item)}`),
    ...objectiveLines(query.objective),
  ];
}

function typeLines(query: Query): string[] {
  const variables = [...query.returned, ...query.paths.flatMap(({ from, to }) => [from, to])].map(
    (name) => `${name}: node`,
  );
  const named = termsOf(query).filter(({ kind }) => kind === "property" || kind === "subquery" || kind === "aggregate");
  const paths = query.paths.map(({ name }) => `${name}: path`);
  return [...new Set([...variables, ...paths, ...named.map((term) => `${printTerm(term)}: ${term.type}`)])];
}

function methodOf({ sums }: Group): string {
  if (sums.length === 0) return "reachability";
  return "least weights, then exact totals, then the solver, as far as each row needs";
}

function planLines(query: Query): string[] {
  return plan(query).flatMap((group, at) => [
    `${at > 0 ? "join with " : ""}search of ${namesOf(group.paths, query)}, keeping ${group.kept.join(", ") || "no node"}`,
    ...[
      ...group.machines.map(({ automaton, regex }) => `automaton of ${automaton.length} states: ${printRegex(regex)}`),
      ...group.extremes.map((aggregate) => `remember ${printTerm(aggregate)}`),
      ...group.sums.map((aggregate) => `weigh ${printTerm(aggregate)}`),
      ...group.having.map((item) => `require ${printTerm(item)}`),
      ...objectiveLines(group.objective),
      `decide by ${methodOf(group)}`,
    ].map(indent),
  ]);
}

/** A statement at a stage: its query, and then each query of a LET that it may call. */
export function explainQuery(main: Query, stage: LaterStage): string {
  const linesOf = { instructions: instructionLines, types: typeLines, plan: planLines }[stage];
  const titles = new Map([[main, `return ${titlesOf(main).join(", ")}`]]);
  const lines: string[] = [];
  for (const [query, title] of titles) {
    lines.push(title, linesOf(query).map(indent).join("\n"));
    for (const term of termsOf(query))
      if (term.kind === "subquery") titles.set(term.query, `query ${term.name}(${term.query.returned.join(", ")})`);
  }
  return lines.filter(Boolean).join("\n");
}
