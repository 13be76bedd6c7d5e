import type { Expectation, State } from "../driver/grammar.js";
import type { GrammarSymbol } from "../driver/predictions.js";
import type { Tables } from "../driver/tables.js";

type Terminals = readonly string[];

const shortestByTables = new WeakMap<Tables, ReadonlyMap<string, Terminals>>();

/** For each rule, the fewest terminals that it can match. */
function shortestMatches({ terminals, rules, productions }: Tables): Map<string, Terminals> {
  const shortest: (Terminals | undefined)[] = terminals.map((terminal) => [terminal]);
  for (let improved = true; improved; ) {
    improved = false;
    for (const [rule, , ...body] of productions) {
      if (!body.every((symbol) => shortest[symbol])) continue;
      const found = body.flatMap((symbol) => shortest[symbol] ?? []);
      if (found.length >= (shortest[rule]?.length ?? Number.POSITIVE_INFINITY)) continue;
      shortest[rule] = found;
      improved = true;
    }
  }
  return new Map(rules.map((rule, at) => [rule, shortest[terminals.length + at] ?? []]));
}

/** The fewest terminals that finish every rule that has begun: a cheapest way up through the parser's chart. */
export function closingOf({ open }: Expectation, tables: Tables): Terminals {
  const shortest = shortestByTables.get(tables) ?? shortestMatches(tables);
  shortestByTables.set(tables, shortest);
  const spell = (symbol: GrammarSymbol): Terminals =>
    typeof symbol === "string" ? (shortest.get(symbol) ?? []) : [symbol.terminal];
  const byLength: { state: State; closing: Terminals }[][] = [];
  const reach = (state: State, dot: number, before: Terminals): void => {
    const closing = [...before, ...state.rule.symbols.slice(dot).flatMap(spell)];
    byLength[closing.length] ??= [];
    byLength[closing.length].push({ state, closing });
  };
  for (const state of open) reach(state, state.dot, []);
  const finished = new Set<State>();
  // An array's iterator also visits what is added on the way.
  for (const level of byLength) {
    for (const { state, closing } of level ?? []) {
      if (state.rule.name === "program") return closing;
      if (finished.has(state)) continue;
      finished.add(state);
      for (const parent of state.wantedBy) reach(parent, parent.dot + 1, closing);
    }
  }
  return [];
}
