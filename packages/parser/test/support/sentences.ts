import fc from "fast-check";
import type { Tables } from "../../src/driver/tables.js";

type Rules = readonly { name: string; symbols: (string | { terminal: string })[] }[];

const SAMPLES: Record<string, string[]> = {
  "%number": ["0", "1", "42", "7", "3", "0x1F", "1.5", "2e-3"],
  "%string": ['"a"', "'b\\n'", '""', '"\\u00e9\\\\"'],
  "%parameter": ["$p", "$0", "$`a b`"],
  "%divider": ["|"],
};

export function rulesOf({ terminals, rules, productions }: Tables): Rules {
  const all = [...terminals.map((terminal) => ({ terminal })), ...rules];
  return productions.map(([rule, , ...symbols]) => ({
    name: all[rule] as string,
    symbols: symbols.map((n) => all[n]),
  }));
}

export function keywordsOf(rules: Rules): string[] {
  const terminals = rules.flatMap(({ symbols }) =>
    symbols.flatMap((each) => (typeof each === "string" ? [] : each.terminal)),
  );
  return [...new Set(terminals)].filter((terminal) => /^[a-z]/.test(terminal));
}

/** For each rule, the production that ends a derivation soonest. */
function shortestProductions(rules: Rules) {
  const shortest = new Map<string, Rules[number]>();
  for (let known = -1; known < shortest.size; ) {
    known = shortest.size;
    const ready = rules.filter(({ symbols }) =>
      symbols.every((each) => typeof each !== "string" || shortest.has(each)),
    );
    for (const rule of ready) if (!shortest.has(rule.name)) shortest.set(rule.name, rule);
  }
  // Variables make better leaves than `[]`, because they can be taken for keywords, nodes and labels.
  return shortest.set("atom", { name: "atom", symbols: ["reference"] });
}

/** Random texts derived from the grammar's own rules, so that a new rule is tested without further work. */
export function sentences(rules: Rules, start: string, names: readonly string[]): fc.Arbitrary<string> {
  const shortest = shortestProductions(rules);
  const byName = new Map([...shortest.keys()].map((name) => [name, rules.filter((rule) => rule.name === name)]));
  return fc.infiniteStream(fc.noBias(fc.nat())).map((numbers) => {
    const below = (limit: number) => numbers.next().value % limit;
    const pick = <T>(choices: readonly T[]) => choices[below(choices.length)];
    const tokens: string[] = [];
    const derive = (name: string, budget: number) => {
      const productions = byName.get(name) ?? [];
      // A level of precedence mostly passes on to the next, or operators would crowd out everything else.
      const passes = productions.length <= 4 && below(5) > 0 && !name.includes("$");
      const { symbols } =
        budget <= 0 ? (shortest.get(name) ?? productions[0]) : passes ? productions[0] : pick(productions);
      for (const symbol of symbols) {
        if (typeof symbol === "string") derive(symbol, tokens.length > 60 ? 0 : budget - (symbols.length > 1 ? 1 : 0));
        else
          tokens.push(
            symbol.terminal.length > 1 && symbol.terminal[0] === "%"
              ? pick(SAMPLES[symbol.terminal] ?? names)
              : symbol.terminal,
          );
      }
    };
    derive(start, 3 + below(8));
    return tokens.join(" ");
  });
}
