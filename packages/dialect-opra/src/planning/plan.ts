import { type Automaton, compile, mergeTwins, type Regex } from "@minigql/automata/internal";
import { constant } from "../checking/expander.js";
import { printTerm } from "../checking/print.js";
import {
  type Aggregate,
  aggregatesIn,
  type Constraint,
  type Objective,
  type Query,
  type Term,
} from "../checking/terms.js";
import { type Budget, budgetOf } from "./budget.js";

export interface Machine extends Constraint {
  readonly automaton: Automaton<Term>;
  /** Whether it comes from HAVING, where Floats are exact. */
  readonly isExact: boolean;
}

/** Paths that must be searched together. */
export interface Group {
  readonly paths: readonly number[];
  /** Its node variables that are returned, or that another group has too. */
  readonly kept: readonly string[];
  readonly machines: readonly Machine[];
  readonly having: readonly Term[];
  readonly objective?: Objective;
  readonly budgets: readonly Budget[];
  readonly sums: readonly Aggregate[];
  readonly extremes: readonly Aggregate[];
  /** The place of each aggregate among `sums` or `extremes`. Equal ones share it. */
  readonly slots: ReadonlyMap<Aggregate, number>;
}

function machineOf({ regex, scope }: Constraint, isExact: boolean): Machine {
  return { regex, scope, isExact, automaton: mergeTwins(compile(regex)) };
}

/** A bound on a MAX or a MIN is a test of each position, which spares the search from remembering the value. */
function asConstraint(item: Term): Constraint | undefined {
  if (item.kind !== "comparison" || !["<", "<=", ">", ">="].includes(item.operator)) return undefined;
  const { operands, operator, span } = item;
  const [aggregate, ...others] = aggregatesIn(item);
  const side = operands.indexOf(aggregate);
  if (side < 0 || others.length > 0 || aggregate.fold === "SUM") return undefined;
  const [value] = aggregate.operands;
  const passes: Term = { ...item, operands: side === 0 ? [value, operands[1]] : [operands[0], value] };
  const isNull: Term = { ...item, operator: "IS", operands: [value, constant(null, span)] };
  const letter = (term: Term): Regex<Term> => ({ kind: "letter", letter: term });
  const repeated = (...terms: Term[]): Regex<Term> => ({
    kind: "repeat",
    body: terms.length === 1 ? letter(terms[0]) : { kind: "choice", parts: terms.map(letter) },
    min: 0,
  });
  const isUpperBound = operator.startsWith("<") === (side === 0);
  const anything = repeated(constant(true, span));
  const parts =
    isUpperBound === (aggregate.fold === "MAX")
      ? [repeated(isNull), letter(passes), repeated(isNull, passes)]
      : [anything, letter(passes), anything];
  return { regex: { kind: "sequence", parts }, scope: aggregate.scope };
}

function conjunctsOf(term: Term): Term[] {
  return term.kind === "AND" ? term.operands.flatMap(conjunctsOf) : [term];
}

/** A term without aggregates goes with the first path. */
function scopeOfTerm(term: Term): readonly number[] {
  const paths = aggregatesIn(term).flatMap(({ scope }) => scope);
  return paths.length > 0 ? paths : [0];
}

function partition(pathCount: number, scopes: readonly (readonly number[])[]): number[][] {
  const groupOf = Array.from({ length: pathCount }, (_, path) => [path]);
  for (const scope of scopes) {
    const merged = [...new Set(scope.map((path) => groupOf[path]))].flat().sort((a, b) => a - b);
    for (const path of merged) groupOf[path] = merged;
  }
  return [...new Set(groupOf)];
}

function aggregatesOf(terms: readonly Term[]): Pick<Group, "sums" | "extremes" | "slots"> {
  const [sums, extremes]: Aggregate[][] = [[], []];
  const [slots, known] = [new Map<Aggregate, number>(), new Map<string, number>()];
  for (const aggregate of terms.flatMap(aggregatesIn)) {
    const key = `${aggregate.scope} ${printTerm(aggregate)}`;
    const slot = known.get(key) ?? (aggregate.fold === "SUM" ? sums : extremes).push(aggregate) - 1;
    known.set(key, slot);
    slots.set(aggregate, slot);
  }
  return { sums, extremes, slots };
}

/** A group whose start an earlier one has narrowed comes next, or else one with a constraint. */
function inOrder(groups: readonly Group[], { paths }: Query): Group[] {
  const [waiting, bound] = [[...groups], new Set<string>()];
  return groups.map(() => {
    const narrowed = waiting.findIndex((group) => group.paths.some((path) => bound.has(paths[path].from)));
    const constrained = waiting.findIndex((group) => group.machines.length > 0);
    const [next] = waiting.splice(narrowed >= 0 ? narrowed : Math.max(constrained, 0), 1);
    for (const variable of next.kept) bound.add(variable);
    return next;
  });
}

/** The groups of a query, in the order in which they are solved and joined. */
export function plan(query: Query): Group[] {
  const machines = query.where.map((constraint) => machineOf(constraint, false));
  const items: Term[] = [];
  for (const item of query.having.flatMap(conjunctsOf)) {
    const constraint = asConstraint(item);
    if (constraint) machines.push(machineOf(constraint, true));
    else items.push(item);
  }
  const terms = query.objective ? [...items, query.objective.term] : items;
  const groups = partition(query.paths.length, [...machines.map(({ scope }) => scope), ...terms.map(scopeOfTerm)]);
  const variables = groups.map(
    (paths) => new Set(paths.flatMap((path) => [query.paths[path].from, query.paths[path].to])),
  );
  const planned = groups.map((paths, at): Group => {
    const isOwn = (term: Term): boolean => paths.includes(scopeOfTerm(term)[0]);
    const isKept = (name: string): boolean =>
      query.returned.includes(name) || variables.some((names, other) => other !== at && names.has(name));
    return {
      paths,
      kept: [...variables[at]].filter(isKept),
      machines: machines.filter(({ scope }) => paths.includes(scope[0])),
      having: items.filter(isOwn),
      budgets: items.filter(isOwn).flatMap((item) => budgetOf(item) ?? []),
      objective: query.objective && isOwn(query.objective.term) ? query.objective : undefined,
      ...aggregatesOf(terms.filter(isOwn)),
    };
  });
  return inOrder(planned, query);
}
