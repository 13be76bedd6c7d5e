import type { Lexeme } from "./rules.js";
import type { Tables } from "./tables.js";

interface Terminal {
  readonly terminal: string;
  test(token: Lexeme): boolean;
}

/** The name of a rule, or a terminal. */
export type GrammarSymbol = string | Terminal;

export type Postprocessor = (children: unknown[], start: number, reject: unknown) => unknown;

/** What nearley calls a rule. */
export interface Production {
  readonly name: string;
  readonly symbols: readonly GrammarSymbol[];
  readonly postprocess: Postprocessor;
}

/** Productions by the name of their rule. */
export type Choices = Record<string, Production[] | undefined>;

function matches(this: Terminal, token: Lexeme): boolean {
  return token.terminals.has(this.terminal);
}

/**
 * Knows which productions can begin with which token, so that the parser need not try the others.
 * This runs at start-up, before V8 optimizes it, when `forEach` is several times cheaper than `for … of`.
 */
export class Predictions {
  private readonly symbols: readonly GrammarSymbol[];
  /** Those that a text has needed so far. */
  private readonly productions: (Production | undefined)[];
  /** The productions that can match no tokens, and so are tried before any. */
  private readonly empty: Choices = Object.create(null);
  private readonly byTerminals = new Map<ReadonlySet<string> | undefined, Choices>();

  constructor(
    private readonly tables: Tables,
    private readonly postprocessorOf: (action: number) => Postprocessor,
  ) {
    const terminals = tables.terminals.map((terminal): GrammarSymbol => ({ terminal, test: matches }));
    this.symbols = terminals.concat(tables.rules);
    this.productions = new Array(tables.productions.length);
    tables.empty.forEach((number) => {
      const production = this.production(number);
      this.empty[production.name] = (this.empty[production.name] ?? []).concat(production);
    });
  }

  /** The productions worth trying before a token with these terminals, or before the end of the text. */
  before(terminals: ReadonlySet<string> | undefined): Choices {
    let choices = this.byTerminals.get(terminals);
    if (!choices) {
      choices = this.startingWith(terminals);
      this.byTerminals.set(terminals, choices);
    }
    return choices;
  }

  /** The terminals that the symbols can begin with. A rule in `phrases` is not looked into, but named. */
  openings(symbols: Iterable<GrammarSymbol>, phrases: ReadonlyMap<string, string>): Set<string> {
    const productions = this.tables.productions.map((_, number) => this.production(number));
    const found = new Set<string>();
    const reached = new Set(symbols);
    // A set's iterator also visits what is added on the way.
    for (const symbol of reached) {
      const opening = typeof symbol === "string" ? phrases.get(symbol) : symbol.terminal;
      if (opening !== undefined) {
        found.add(opening);
        continue;
      }
      for (const production of productions.filter(({ name }) => name === symbol)) {
        production.symbols.every((next) => reached.add(next) && typeof next === "string" && next in this.empty);
      }
    }
    return found;
  }

  private production(number: number): Production {
    const row = this.tables.productions[number];
    this.productions[number] ??= {
      name: this.symbols[row[0]] as string,
      symbols: row.slice(2).map((symbol) => this.symbols[symbol]),
      postprocess: this.postprocessorOf(row[1]),
    };
    return this.productions[number];
  }

  private startingWith(terminals: ReadonlySet<string> | undefined): Choices {
    const { begunBy, productions } = this.tables;
    // Inherits the empty productions. Unlike `Object.create(this.empty)`, this makes no hidden class for each key.
    const choices: Choices = Object.setPrototypeOf(Object.create(null), this.empty);
    const admit = (number: number): void => {
      const production = this.productions[number] ?? this.production(number);
      const { name } = production;
      const known = choices[name];
      if (known === this.empty[name]) {
        choices[name] = known?.filter((other) => other !== production).concat(production) ?? [production];
        begunBy[productions[number][0]].forEach(admit);
      } else if (!known?.includes(production)) known?.push(production);
    };
    terminals?.forEach((terminal) => {
      begunBy[this.tables.terminals.indexOf(terminal)]?.forEach(admit);
    });
    return choices;
  }
}
