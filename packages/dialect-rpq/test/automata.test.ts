import { expect, test } from "@jest/globals";
import fc from "fast-check";
import { Bench, SEED } from "./support.js";

const LABELS = ["a", "b"];
const LONGEST = 4;
const WORDS = [""];
for (const word of WORDS) if (word.length < LONGEST) WORDS.push(...LABELS.map((label) => word + label));

interface Query {
  text: string;
  /** An intersection is written out as the short words that both sides match. */
  pattern: string;
}

const wordsOf = (pattern: string) => WORDS.filter((word) => new RegExp(`^(?:${pattern})$`).test(word));

const { query: queries } = fc.letrec<{ query: Query }>((tie) => {
  const pairs = fc.tuple(tie("query"), tie("query"));
  return {
    query: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(...LABELS).map((label) => ({ text: `"${label}"`, pattern: label })),
      tie("query").map(({ text, pattern }) => ({ text: `(${text})*`, pattern: `(?:${pattern})*` })),
      ...[
        ["|", "|"],
        [".", ""],
      ].map(([operator, joint]) =>
        fc.array(tie("query"), { minLength: 2, maxLength: 3 }).map((parts) => ({
          text: `(${parts.map(({ text }) => text).join(` ${operator} `)})`,
          pattern: `(?:${parts.map(({ pattern }) => pattern).join(joint)})`,
        })),
      ),
      pairs.map(([one, other]) => {
        const words = wordsOf(one.pattern).filter((word) => wordsOf(other.pattern).includes(word));
        return { text: `(${one.text} & ${other.text})`, pattern: `(?:${words.length > 0 ? words.join("|") : "(?!)"})` };
      }),
    ),
  };
});

/** With a graph of these edges as `graph`. */
async function benchWith(vertices: string[], edges: (readonly [number, string, number])[]) {
  const bench = new Bench();
  const { nodes, edges: table } = bench.graph;
  await bench.graph.atomically(() => {
    for (const key of vertices) nodes.keys.set(nodes.add(nodes.codeFor([])), key);
    for (const [from, label, to] of edges) table.add(table.codeFor(label), from, to);
  });
  return bench;
}

test("a query accepts the words that the same RegExp matches", async () => {
  const tree = WORDS.slice(1).map((word, at) => [WORDS.indexOf(word.slice(0, -1)), word.slice(-1), at + 1] as const);
  const bench = await benchWith(WORDS, tree);
  await fc.assert(
    fc.asyncProperty(queries, async ({ text, pattern }) => {
      const expected = `{${wordsOf(pattern)
        .sort()
        .map((word) => `"${word}"`)
        .join(", ")}}`;
      const printed = await bench.run(`
        both = set_start(graph, "") & ${text};
        print(map(fun _, word: word, get_reachable(both)));
        print(map(fun word, _: word, get_final(both)));`);
      expect(printed).toBe(`${expected}\n${expected}`);
    }),
    SEED,
  );
});

const edges = fc.array(fc.tuple(fc.nat(3), fc.constantFrom(...LABELS), fc.nat(3)), { maxLength: 7 });
const vertices = fc.subarray([0, 1, 2, 3]).map((some) => `{${some}}`);
const operands = fc.oneof(
  queries.map(({ text }) => text),
  fc.constant("graph"),
  fc.tuple(vertices, vertices).map(([start, final]) => `set_final(set_start(graph, ${start}), ${final})`),
);

test("an intersection gives the same pairs whether it is built or not", async () => {
  await fc.assert(
    fc.asyncProperty(edges, operands, operands, operands, async (edges, a, b, c) => {
      const bench = await benchWith(["0", "1", "2", "3"], edges);
      const script = (wrap: (graph: string) => string) => `
        print(get_reachable(${wrap(`${a} & ${b} & ${c}`)}));
        print(get_reachable(${wrap(`${a} & ${b}`)} & ${c}));
        print(get_reachable(${a} & ${wrap(`${b} & ${c}`)}));`;
      expect(await bench.run(script((graph) => `(${graph})`))).toBe(
        await bench.run(script((graph) => `add_start(${graph}, {})`)),
      );
    }),
    { ...SEED, numRuns: 100 },
  );
});

test("a chain is numbered and linked as if it were grouped to the left", async () => {
  await fc.assert(
    fc.asyncProperty(
      edges,
      fc.constantFrom("|", "."),
      fc.array(operands, { minLength: 3, maxLength: 4 }),
      async (edges, operator, parts) => {
        const bench = await benchWith(["0", "1", "2", "3"], edges);
        const grouped = parts.reduce((left, right) => `(${left} ${operator} ${right})`);
        expect(await bench.run(`print(${parts.join(operator)});`)).toBe(await bench.run(`print(${grouped});`));
      },
    ),
    { ...SEED, numRuns: 100 },
  );
});

test("a search from one start does not build an intersection that is too large to build", async () => {
  const count = 4000;
  const chain = Array.from({ length: count - 1 }, (_, at) => [at, "a", at + 1] as const);
  const bench = await benchWith(
    Array.from({ length: count }, (_, at) => String(at)),
    chain,
  );
  await bench.run("both = set_final(graph, {}) & graph;");
  await expect(bench.run("print(get_start(both));")).rejects.toThrow("this intersection has more than");
  expect(await bench.run('print(get_reachable(set_start(graph, 7) & (graph & "a" . "a" & graph)));')).toBe("{(7, 9)}");
});
