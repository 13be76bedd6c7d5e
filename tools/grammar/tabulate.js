/** @typedef {{ name: string, symbols: (string | { terminal: string })[], action: number }} Production */
/** @typedef {{ rule: number, body: number[] }} NumberedProduction */

/**
 * Repeats `step` until it adds nothing to the sets.
 * @param {Set<number>[]} sets
 * @param {() => void} step
 */
function saturate(sets, step) {
  const total = () => sets.reduce((sum, { size }) => sum + size, 0);
  for (let known = -1; known < total(); ) {
    known = total();
    step();
  }
}

/** What the textbooks call the nullable, FIRST and FOLLOW sets. */
class Analysis {
  /**
   * @param {NumberedProduction[]} productions
   * @param {number} terminalCount
   * @param {number} symbolCount
   */
  constructor(productions, terminalCount, symbolCount) {
    this.nullable = new Set();
    this.first = Array.from({ length: symbolCount }, (_, symbol) => new Set(symbol < terminalCount ? [symbol] : []));
    this.follow = Array.from({ length: symbolCount }, () => new Set());
    saturate([this.nullable], () => {
      for (const { rule, body } of productions) if (this.canBeEmpty(body)) this.nullable.add(rule);
    });
    saturate(this.first, () => {
      for (const { rule, body } of productions) for (const each of this.openings(body)) this.first[rule].add(each);
    });
    saturate(this.follow, () => {
      for (const { rule, body } of productions) {
        body.forEach((symbol, index) => {
          const rest = body.slice(index + 1);
          const next = [...this.openings(rest), ...(this.canBeEmpty(rest) ? this.follow[rule] : [])];
          for (const terminal of next) this.follow[symbol].add(terminal);
        });
      }
    });
  }

  /** @param {number[]} symbols */
  canBeEmpty(symbols) {
    return symbols.every((symbol) => this.nullable.has(symbol));
  }

  /**
   * Those of the symbols that nothing need stand before.
   * @param {number[]} symbols
   */
  leading(symbols) {
    return symbols.filter((_, index) => this.canBeEmpty(symbols.slice(0, index)));
  }

  /** @param {number[]} symbols */
  openings(symbols) {
    return this.leading(symbols).flatMap((symbol) => [...this.first[symbol]]);
  }
}

/**
 * Makes the `Tables` of the parser's driver. A production's `action` is its place in the list of actions, or -1.
 * @param {Production[]} productions
 */
export function tabulate(productions) {
  const terminals = [...new Set(productions.flatMap(({ symbols }) => symbols.flatMap((each) => each.terminal ?? [])))];
  const rules = [...new Set(productions.map(({ name }) => name))];
  const numberOf = (symbol) => {
    if (typeof symbol !== "string") return terminals.indexOf(symbol.terminal);
    if (!rules.includes(symbol)) throw new Error(`The rule ${symbol} is used but not defined`);
    return terminals.length + rules.indexOf(symbol);
  };
  const numbered = productions.map(({ name, symbols }) => ({ rule: numberOf(name), body: symbols.map(numberOf) }));
  const analysis = new Analysis(numbered, terminals.length, terminals.length + rules.length);

  const all = [...numbered.keys()];
  const leading = numbered.map(({ body }) => analysis.leading(body));
  const empty = all.filter((number) => analysis.canBeEmpty(numbered[number].body));
  return {
    terminals,
    rules,
    productions: numbered.map(({ rule, body }, number) => [rule, productions[number].action, ...body]),
    begunBy: [...terminals, ...rules].map((_, symbol) => all.filter((number) => leading[number].includes(symbol))),
    empty,
    emptyBefore: terminals.map((_, next) => empty.filter((number) => analysis.follow[numbered[number].rule].has(next))),
  };
}
