/**
 * The names of the rules that can match no tokens.
 * @param {{ name: string, symbols: (string | { terminal: string })[] }[]} productions
 */
function emptyRules(productions) {
  const empty = new Set();
  for (let known = -1; known < empty.size; ) {
    known = empty.size;
    for (const { name, symbols } of productions) if (symbols.every((symbol) => empty.has(symbol))) empty.add(name);
  }
  return empty;
}

/**
 * Makes the `Tables` of src/driver/tables.ts. A production's `action` is its place in the list of actions, or -1.
 * @param {{ name: string, symbols: (string | { terminal: string })[], action: number }[]} productions
 */
export function tabulate(productions) {
  const terminals = [...new Set(productions.flatMap(({ symbols }) => symbols.flatMap((each) => each.terminal ?? [])))];
  const rules = [...new Set(productions.map(({ name }) => name))];
  const numberOf = (symbol) => {
    if (typeof symbol !== "string") return terminals.indexOf(symbol.terminal);
    if (!rules.includes(symbol)) throw new Error(`The rule ${symbol} is used but not defined`);
    return terminals.length + rules.indexOf(symbol);
  };

  const canBeEmpty = emptyRules(productions);
  const empty = [];
  const begunBy = [...terminals, ...rules].map(() => []);
  productions.forEach(({ symbols }, production) => {
    const firstSolid = symbols.findIndex((symbol) => !canBeEmpty.has(symbol));
    if (firstSolid === -1) empty.push(production);
    const leading = firstSolid === -1 ? symbols : symbols.slice(0, firstSolid + 1);
    for (const symbol of new Set(leading.map(numberOf))) begunBy[symbol].push(production);
  });

  const rows = productions.map(({ name, action, symbols }) => [numberOf(name), action, ...symbols.map(numberOf)]);
  return { terminals, rules, productions: rows, empty, begunBy };
}
