import type { Region } from "@minigql/evaluator/internal";
import type { Stretch, Walk } from "./goal.js";

/** How often a walk takes each arc. */
export type Counts = Map<number, bigint>;

function byOrigin(arcs: Iterable<number>, { origins }: Region): Map<number, number[]> {
  const exits = new Map<number, number[]>();
  for (const arc of arcs) {
    const known = exits.get(origins.data[arc]);
    if (known) known.push(arc);
    else exits.set(origins.data[arc], [arc]);
  }
  return exits;
}

/** Takes cycles out of the counts until those above 1 form none. Each arc keeps a count, so the rest stays connected. */
function takeLaps(counts: Counts, region: Region): Stretch[] {
  const laps: Stretch[] = [];
  const countOf = (arc: number): bigint => counts.get(arc) as bigint;
  const exits = byOrigin(counts.keys(), region);
  for (const first of exits.keys()) {
    const trail: number[] = [];
    const depths = new Map([[first, 0]]);
    for (let position = first; trail.length > 0 || exits.get(first)?.length; ) {
      const arcs = exits.get(position) ?? [];
      const arc = arcs.at(-1);
      if (arc === undefined) {
        depths.delete(position);
        position = region.origins.data[trail.pop() as number];
        exits.get(position)?.pop();
      } else if (countOf(arc) < 2n) arcs.pop();
      else {
        trail.push(arc);
        position = region.ends.data[arc];
        const cycle = trail.splice(depths.get(position) ?? trail.length);
        for (const member of cycle) depths.delete(region.origins.data[member]);
        depths.set(position, trail.length);
        if (cycle.length === 0) continue;
        const times =
          countOf(cycle.reduce((rarest, member) => (countOf(member) < countOf(rarest) ? member : rarest))) - 1n;
        for (const member of cycle) counts.set(member, countOf(member) - times);
        laps.push({ arcs: cycle, times });
      }
    }
  }
  return laps;
}

/** Hierholzer's method. */
function eulerWalk(counts: Counts, source: number, region: Region): number[] {
  const exits = byOrigin(
    [...counts].flatMap(([arc, count]) => new Array<number>(Number(count)).fill(arc)),
    region,
  );
  const [trail, walk]: number[][] = [[], []];
  for (;;) {
    const arc = exits.get(trail.length > 0 ? region.ends.data[trail[trail.length - 1]] : source)?.pop();
    if (arc !== undefined) trail.push(arc);
    else if (trail.length > 0) walk.push(trail.pop() as number);
    else return walk.reverse();
  }
}

/** A walk from the source with these counts, in which each cycle that is repeated is written once. It uses the counts up. */
export function walkOf(counts: Counts, source: number, region: Region): Walk {
  const lapsAt = new Map<number, Stretch[]>();
  for (const lap of takeLaps(counts, region)) {
    const origin = region.origins.data[lap.arcs[0]];
    lapsAt.set(origin, [...(lapsAt.get(origin) ?? []), lap]);
  }
  const walk: Stretch[] = [];
  const arcs = eulerWalk(counts, source, region);
  for (let at = 0; at < arcs.length; ) {
    const origin = region.origins.data[arcs[at]];
    const laps = lapsAt.get(origin) ?? [];
    lapsAt.delete(origin);
    // The lap that is left in the counts often comes next, and then joins its repeats.
    const next = laps.find((lap) => lap.arcs.every((arc, step) => arcs[at + step] === arc));
    walk.push(
      ...laps.filter((lap) => lap !== next),
      next ? { ...next, times: next.times + 1n } : { arcs: [arcs[at]], times: 1n },
    );
    at += next?.arcs.length ?? 1;
  }
  return walk;
}

/** A path of more nodes than this keeps its repeats. */
export const MOST_EXPANDED = 1000;

export function walkAlong(arcs: readonly number[], region: Region): Walk {
  if (arcs.length <= MOST_EXPANDED) return [{ arcs, times: 1n }];
  const counts: Counts = new Map();
  for (const arc of arcs) counts.set(arc, (counts.get(arc) ?? 0n) + 1n);
  return walkOf(counts, region.origins.data[arcs[0]], region);
}

export function lengthOf(walk: Walk): bigint {
  return walk.reduce((sum, { arcs, times }) => sum + BigInt(arcs.length) * times, 0n);
}
