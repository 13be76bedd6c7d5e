import type { GrammarSymbol } from "./rules.js";

export interface Production {
  readonly name: string;
  readonly symbols: readonly GrammarSymbol[];
}

/** Productions by the name of their rule. */
export type Table = Record<string, Production[] | undefined>;

function add(table: Table, key: string, production: Production): void {
  const productions = table[key];
  if (productions) productions.push(production);
  else table[key] = [production];
}

/** Knows which productions can begin with which token, so that the parser need not try the others. */
export class Predictions {
  private readonly byName: Table = Object.create(null);
  private readonly byFirstRule: Table = Object.create(null);
  private readonly byFirstTerminal: Table = Object.create(null);
  private readonly emptyRules = new Set<GrammarSymbol>();
  private readonly emptyProductions = new Set<Production>();
  private readonly tables = new Map<ReadonlySet<string> | undefined, Table>();

  constructor(productions: readonly Production[]) {
    const isEmpty = (symbol: GrammarSymbol): boolean => this.emptyRules.has(symbol);
    for (let known = -1; known < this.emptyRules.size; ) {
      known = this.emptyRules.size;
      for (const production of productions) {
        if (!production.symbols.every(isEmpty)) continue;
        this.emptyRules.add(production.name);
        this.emptyProductions.add(production);
      }
    }
    for (const production of productions) {
      add(this.byName, production.name, production);
      for (const symbol of this.leadingSymbols(production)) {
        if (typeof symbol === "string") add(this.byFirstRule, symbol, production);
        else add(this.byFirstTerminal, symbol.terminal, production);
      }
    }
  }

  /** The productions worth trying before a token with these terminals, or before the end of the text. */
  before(terminals: ReadonlySet<string> | undefined): Table {
    let table = this.tables.get(terminals);
    if (!table) {
      table = Object.create(null) as Table;
      const viable = this.startingWith(terminals ?? []);
      for (const production of viable) add(table, production.name, production);
      for (const production of this.emptyProductions) {
        if (!viable.has(production)) add(table, production.name, production);
      }
      this.tables.set(terminals, table);
    }
    return table;
  }

  /** The terminals that the symbols can begin with. A rule in `phrases` is not looked into, but named. */
  openings(symbols: Iterable<GrammarSymbol>, phrases: ReadonlyMap<string, string>): Set<string> {
    const found = new Set<string>();
    const reached = new Set(symbols);
    for (const symbol of reached) {
      const key = typeof symbol === "string" ? symbol : symbol.terminal;
      if (typeof symbol !== "string") found.add(key);
      else if (phrases.has(key)) found.add(phrases.get(key) as string);
      else for (const next of this.byName[key]?.flatMap((each) => this.leadingSymbols(each)) ?? []) reached.add(next);
    }
    return found;
  }

  private leadingSymbols({ symbols }: Production): readonly GrammarSymbol[] {
    let count = 0;
    while (this.emptyRules.has(symbols[count])) count++;
    return symbols.slice(0, count + 1);
  }

  private startingWith(terminals: Iterable<string>): Set<Production> {
    const viable = new Set([...terminals].flatMap((terminal) => this.byFirstTerminal[terminal] ?? []));
    // A set's iterator also visits what is added on the way.
    for (const { name } of viable) for (const outer of this.byFirstRule[name] ?? []) viable.add(outer);
    return viable;
  }
}
