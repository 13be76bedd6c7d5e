import type { GrammarSymbol } from "./rules.js";

export interface Production {
  readonly name: string;
  readonly symbols: readonly GrammarSymbol[];
}

/** Productions by the name of their rule. */
export type Table = Record<string, Production[] | undefined>;

function add(table: Table, key: string, production: Production): void {
  const productions = table[key];
  if (!productions) table[key] = [production];
  else if (!productions.includes(production)) productions.push(production);
}

/**
 * Knows which productions can begin with which token, so that the parser need not try the others.
 * This runs at start-up, before V8 optimizes it, when `forEach` is several times cheaper than `for … of`.
 */
export class Predictions {
  private readonly byName: Table = Object.create(null);
  private readonly byFirstRule: Table = Object.create(null);
  private readonly byFirstTerminal: Table = Object.create(null);
  /** The productions that can match no tokens, and so are tried before any. */
  private readonly empty: Table = Object.create(null);
  private readonly tables = new Map<ReadonlySet<string> | undefined, Table>();

  constructor(productions: readonly Production[]) {
    const isEmpty = (symbol: GrammarSymbol): boolean => this.isEmpty(symbol);
    for (let known = -1, found = 0; found > known; ) {
      known = found;
      found = 0;
      productions.forEach((production) => {
        if (!production.symbols.every(isEmpty)) return;
        add(this.empty, production.name, production);
        found++;
      });
    }
    productions.forEach((production) => {
      add(this.byName, production.name, production);
      production.symbols.every((symbol) => {
        if (typeof symbol === "string") add(this.byFirstRule, symbol, production);
        else add(this.byFirstTerminal, symbol.terminal, production);
        return this.isEmpty(symbol);
      });
    });
  }

  /** The productions worth trying before a token with these terminals, or before the end of the text. */
  before(terminals: ReadonlySet<string> | undefined): Table {
    let table = this.tables.get(terminals);
    if (!table) {
      table = this.startingWith(terminals);
      this.tables.set(terminals, table);
    }
    return table;
  }

  /** The terminals that the symbols can begin with. A rule in `phrases` is not looked into, but named. */
  openings(symbols: Iterable<GrammarSymbol>, phrases: ReadonlyMap<string, string>): Set<string> {
    const found = new Set<string>();
    const reached = new Set(symbols);
    // A set's iterator also visits what is added on the way.
    for (const symbol of reached) {
      const opening = typeof symbol === "string" ? phrases.get(symbol) : symbol.terminal;
      if (opening !== undefined) {
        found.add(opening);
        continue;
      }
      for (const production of this.byName[symbol as string] ?? []) {
        production.symbols.every((next) => reached.add(next) && this.isEmpty(next));
      }
    }
    return found;
  }

  private isEmpty(symbol: GrammarSymbol): boolean {
    return typeof symbol === "string" && symbol in this.empty;
  }

  private startingWith(terminals: ReadonlySet<string> | undefined): Table {
    const table: Table = Object.assign(Object.create(null), this.empty);
    const admit = (production: Production): void => {
      const { name } = production;
      const isFirst = table[name] === this.empty[name];
      if (isFirst) table[name] = this.empty[name]?.slice();
      add(table, name, production);
      if (isFirst) this.byFirstRule[name]?.forEach(admit);
    };
    terminals?.forEach((terminal) => {
      this.byFirstTerminal[terminal]?.forEach(admit);
    });
    return table;
  }
}
