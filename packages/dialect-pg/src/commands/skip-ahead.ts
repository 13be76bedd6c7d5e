import { Fault } from "@minigql/diagnostics";

/** Any graph gets this many hops. */
const ASSURED_HOPS = 1000n;
/** After those, the work is limited: a hop counts for each vertex that it starts from, and for its own set-up. */
const MOST_WORK = 100_000_000;
const WORK_OF_A_HOP = 200;

/** Vertices in ascending order. */
export type Frontier = Int32Array;

function isSame(one: Frontier, other: Frontier): boolean {
  return one.length === other.length && one.every((vertex, at) => vertex === other[at]);
}

/**
 * The frontier after so many hops. Once a frontier comes back, all later ones go round in a cycle, and whole rounds
 * are skipped. Brent's method finds that cycle while keeping a single earlier frontier.
 */
export async function skipAhead(
  start: Frontier,
  hops: bigint,
  hop: (from: Frontier) => Promise<Frontier>,
): Promise<Frontier> {
  let [frontier, kept, keptAt] = [start, start, 0n];
  let work = 0;
  for (let [done, left] = [0n, hops]; left > 0n; ) {
    work += WORK_OF_A_HOP + frontier.length;
    if (done >= ASSURED_HOPS && work > MOST_WORK) {
      const message = `\`kHops\` has given up after ${done} hops, as the vertices reached do not repeat yet`;
      throw new Fault("NumberOutOfRange", message, "use a smaller K");
    }
    frontier = await hop(frontier);
    [done, left] = [done + 1n, left - 1n];
    if (isSame(frontier, kept)) left %= done - keptAt;
    else if (done > 2n * keptAt) [kept, keptAt] = [frontier, done];
  }
  return frontier;
}
