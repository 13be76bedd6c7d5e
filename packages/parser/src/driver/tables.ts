/**
 * A grammar as tools/grammar/tabulate.js writes it: plain data, which is far quicker to load than code.
 * Symbols are numbered through the terminals and then through the rules, and productions by their place.
 */
export interface Tables {
  readonly terminals: readonly string[];
  readonly rules: readonly string[];
  /** `action` is a place in the grammar's list of actions, or -1. */
  readonly productions: readonly (readonly [rule: number, action: number, ...symbols: number[]])[];
  /** The productions that can match no tokens. */
  readonly empty: readonly number[];
  /** For each terminal, those of `empty` that it can follow. */
  readonly emptyBefore: readonly (readonly number[])[];
  /** For each symbol, the productions in which nothing need stand before it. */
  readonly begunBy: readonly (readonly number[])[];
}
