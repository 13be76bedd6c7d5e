import nearley from "nearley";
import { Derivation, evaluate } from "./derivation.js";
import { type Choices, type GrammarSymbol, type Postprocessor, Predictions, type Production } from "./predictions.js";
import type { Lexeme, RuleAction } from "./rules.js";
import type { Tables } from "./tables.js";

/** The parts of nearley's chart that the driver reads, which its published types leave out. */
export interface State {
  readonly rule: Production;
  readonly dot: number;
  readonly reference: number;
  readonly isComplete: boolean;
  /** The states that go on when this one is complete. */
  readonly wantedBy: readonly State[];
  left?: State;
}

interface Column {
  readonly index: number;
  readonly states: readonly State[];
}

interface Chart {
  readonly table: readonly Column[];
  readonly current: number;
  reportError(): string;
}

/** What the parser was waiting for at one place. */
export interface Expectation {
  /** The rules that had begun and were not finished. */
  readonly inside: ReadonlySet<string>;
  readonly open: readonly State[];
  /** The terminals that could stand there. A rule listed in `phrases` appears as its phrase instead. */
  terminals(phrases?: ReadonlyMap<string, string>): Set<string>;
}

export interface Mismatch {
  /** The first token that no reading accepts, or the number of tokens if the text ends too early. */
  readonly index: number;
  readonly expected: Expectation;
  /** What could have stood in place of the token before, which may be the real fault. */
  readonly expectedBefore?: Expectation;
}

export type Outcome =
  | { readonly mismatch: Mismatch }
  /** `readings` is 1 unless the grammar is ambiguous. `build` runs the actions of the first and may be called once. */
  | { readonly mismatch?: undefined; readonly readings: number; build(source: string): unknown };

const MISMATCH = "no reading accepts the token";

/** Runs nearley rules over a list of tokens, with one token of lookahead. It knows nothing of any one language. */
export class Grammar<T extends Lexeme> {
  /** Tries an empty production only before a token that can follow it, which spares a quarter of the work. */
  private readonly quick: Predictions;
  /** Tries them all, and so learns everything that could have stood in place of a wrong token. */
  private thorough?: Predictions;
  private tokens: readonly T[] = [];
  private consumed = 0;

  constructor(
    private readonly tables: Tables,
    private readonly actions: readonly RuleAction<T>[],
  ) {
    this.quick = this.predictionsFrom(tables);
  }

  parse(start: string, tokens: readonly T[]): Outcome {
    this.tokens = tokens;
    try {
      const outcome = this.run(start, tokens, this.quick);
      if (!outcome.mismatch) return outcome;
      const { terminals, empty } = this.tables;
      this.thorough ??= this.predictionsFrom({ ...this.tables, emptyBefore: terminals.map(() => empty) });
      return this.run(start, tokens, this.thorough);
    } finally {
      this.tokens = [];
    }
  }

  private predictionsFrom(tables: Tables): Predictions {
    return new Predictions(tables, (action) => (action === -1 ? last : this.defer(this.actions[action])));
  }

  private run(start: string, tokens: readonly T[], predictions: Predictions): Outcome {
    this.consumed = 0;
    const grammar: { start: string; byName: Choices } = Object.create(nearley.Grammar.prototype);
    grammar.start = start;
    grammar.byName = predictions.before(tokens[0]?.terminals);
    let previous: Column | undefined;
    const next = (): T | undefined => {
      previous = chart.current > 0 ? chart.table[chart.current - 1] : undefined;
      if (this.consumed === tokens.length) return undefined;
      forgetFinished(chart.table[chart.current]);
      // nearley predicts right after it takes a token, so it gets the rules that suit the one after.
      grammar.byName = predictions.before(tokens[++this.consumed]?.terminals);
      return tokens[this.consumed - 1];
    };
    const lexer = { next, reset: (): void => {}, save: (): void => {} };
    const parser = new nearley.Parser(grammar as never, { lexer: lexer as never });
    const chart = parser as unknown as Chart;
    chart.reportError = () => MISMATCH;
    try {
      const { results } = parser.feed("");
      if (results.length > 0) return { readings: results.length, build: (text) => evaluate(results[0], tokens, text) };
    } catch (error) {
      if ((error as Error).message !== MISMATCH) throw error;
    }
    const expected = expectation(chart.table[chart.current], start, predictions);
    const expectedBefore = previous && expectation(previous, start, predictions);
    return { mismatch: { index: chart.current, expected, expectedBefore } };
  }

  private defer(attached: RuleAction<T>): Postprocessor {
    if (typeof attached === "function") {
      return (children, start) => new Derivation(attached, children, start, this.consumed);
    }
    const { guard, action } = attached;
    return (children, start, reject) =>
      guard(this.tokens, start, this.consumed) ? new Derivation(action, children, start, this.consumed) : reject;
  }
}

function expectation({ index, states }: Column, start: string, predictions: Predictions): Expectation {
  const open = states.filter(({ rule, dot, reference }) => reference < index && dot < rule.symbols.length);
  const awaited: GrammarSymbol[] = index === 0 ? [start] : open.map(({ rule, dot }) => rule.symbols[dot]);
  return {
    inside: new Set(open.map(({ rule }) => rule.name)),
    open,
    terminals: (phrases = new Map()) => predictions.openings(awaited, phrases),
  };
}

/** A finished state has its value. Its link to earlier states would keep the whole chart in memory. */
function forgetFinished({ states }: Column): void {
  states.forEach((state) => {
    if (state.isComplete && state.left) state.left = undefined;
  });
}

function last(values: unknown[]): unknown {
  return values.length === 0 ? undefined : values[values.length - 1];
}
