import { TABLES } from "../data/tables.js";
import type { Contender, Driver, Engine, Rows } from "../engines/engine.js";
import type { Query } from "../suites/query.js";
import { WORKLOADS } from "../suites/writes.js";
import { type FileJob, timeFileStep } from "./file-steps.js";
import { mean, median, timed } from "./timing.js";

const [FEWEST_RUNS, MOST_RUNS] = [3, 1000];
/** A query that takes longer is run only once more. */
const SLOW_MS = 5000;
const ROUNDS_PER_SIGN = 1000;

export interface QueryTimes {
  readonly firstMs: number;
  readonly warmMs: number;
  readonly answer: string;
}

/** Microseconds for one statement. */
export interface WriteCosts {
  /** The mean in each tenth of the rounds. */
  readonly tenths: readonly number[];
  readonly worst: number;
}

/** The rows in a form that all engines share: ints without their type, and fractions to 10 digits. */
export function answerOf(rows: Rows): string {
  return JSON.stringify(rows, (_, value: unknown) => {
    if (typeof value === "bigint") return Number(value);
    return typeof value === "number" && !Number.isInteger(value) ? Number(value.toPrecision(10)) : value;
  });
}

/** What is measured inside an engine's own process. `load` comes before a query or a write. */
export class Tasks {
  private engine!: Engine;

  constructor(private readonly showLife: () => void) {}

  async load({ driver, entry, folder }: Contender & { folder: string }): Promise<{ ms: number }> {
    const { connect }: Driver = await import(driver);
    this.engine = await connect(entry);
    const { ms } = await timed(() => this.engine.load(folder, TABLES));
    return { ms };
  }

  async file(job: FileJob): Promise<{ ms: number }> {
    return { ms: await timeFileStep(job) };
  }

  async query({ query, budgetMs }: { query: Query; budgetMs: number }): Promise<QueryTimes> {
    const first = await timed(() => this.engine.run(query));
    const expected = answerOf(first.result);
    const written = query.check ? answerOf(await this.engine.run(query.check)) : "";
    const fewest = first.ms > SLOW_MS ? 1 : FEWEST_RUNS;
    const times: number[] = [];
    for (let left = budgetMs; times.length < fewest || (left > 0 && times.length < MOST_RUNS); ) {
      this.showLife();
      const { ms, result } = await timed(() => this.engine.run(query));
      if (answerOf(result) !== expected) throw new Error("the answer changed between runs");
      times.push(ms);
      left -= ms;
    }
    return { firstMs: first.ms, warmMs: median(times), answer: expected + written };
  }

  async write({ name, rounds, persons }: { name: string; rounds: number; persons: number }): Promise<WriteCosts> {
    const { round, total, growth } = WORKLOADS[name];
    const run = (cypher: string, params?: Query["params"]): Promise<Rows> =>
      this.engine.run({ cypher, params, sql: "" });
    const readTotal = async (): Promise<number> => Number((await run(total))[0][0]);
    const expected = (await readTotal()) + growth(rounds);
    const tenths = Array.from({ length: 10 }, (): number[] => []);
    let worst = 0;
    for (let at = 0; at < rounds; at++) {
      if (at % ROUNDS_PER_SIGN === 0) this.showLife();
      for (const [cypher, params] of round(at, persons)) {
        const cost = 1000 * (await timed(() => run(cypher, params))).ms;
        tenths[Math.floor((10 * at) / rounds)].push(cost);
        worst = Math.max(worst, cost);
      }
    }
    const found = await readTotal();
    if (found !== expected) throw new Error(`\`${total}\` gives ${found} instead of ${expected}`);
    return { tenths: tenths.map(mean), worst };
  }
}
