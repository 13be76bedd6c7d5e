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
  private readonly byTerminals = new Map<ReadonlySet<string> | undefined, Choices>();

  constructor(
    private readonly tables: Tables,
    private readonly postprocessorOf: (action: number) => Postprocessor,
  ) {
    const terminals = tables.terminals.map((terminal): GrammarSymbol => ({ terminal, test: matches }));
    this.symbols = terminals.concat(tables.rules);
    this.productions = new Array(tables.productions.length);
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
    const empty = new Set<GrammarSymbol>(this.tables.empty.map((number) => productions[number].name));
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
        production.symbols.every((next) => reached.add(next) && empty.has(next));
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
    const { begunBy, empty, emptyBefore, productions } = this.tables;
    const choices: Choices = Object.create(null);
    /** Tells whether the production is the first of its rule. */
    const admit = (number: number): boolean => {
      const production = this.productions[number] ?? this.production(number);
      const known = choices[production.name];
      if (!known) choices[production.name] = [production];
      else if (!known.includes(production)) known.push(production);
      return !known;
    };
    const admitWithUsers = (number: number): void => {
      if (admit(number)) begunBy[productions[number][0]].forEach(admitWithUsers);
    };
    const numbers = [...(terminals ?? [])].map((terminal) => this.tables.terminals.indexOf(terminal));
    numbers.flatMap((terminal) => begunBy[terminal] ?? []).forEach(admitWithUsers);
    // At the end of the text, and before a token that is in no rule, nothing is ruled out.
    (terminals ? numbers.flatMap((terminal) => emptyBefore[terminal] ?? empty) : empty).forEach(admit);
    return choices;
  }
}
