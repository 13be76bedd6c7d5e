import { IntList } from "@minigql/graph/internal";
import type { Item } from "../values/item.js";
import { tooLarge, tupleExtent } from "../values/limits.js";
import { positionOf } from "../values/order.js";
import { EdgeBuilder, firstEdge } from "./edges.js";
import { flagsOf, type Machine, MOST_VERTICES, type Role } from "./machine.js";

const STEPS_PER_PAUSE = 4096;
const HINT = "give the operands fewer start vertices, or ask only `get_reachable` of it";

/** Work that may be paused, or timed out, wherever it yields. */
export type Work<Result> = Generator<undefined, Result, undefined>;

/** The pairs of vertices that have been reached, numbered as they came. */
class Pairs {
  readonly keys: number[] = [];
  private readonly numbers = new Map<number, number>();

  constructor(private readonly width: number) {}

  numberOf(left: number, right: number): number {
    const key = left * this.width + right;
    let number = this.numbers.get(key);
    if (number === undefined) {
      number = this.keys.push(key) - 1;
      if (number >= MOST_VERTICES) throw tooLarge("this intersection", MOST_VERTICES, "vertices", HINT);
      this.numbers.set(key, number);
    }
    return number;
  }

  /** The halves of the pairs in ascending order, and the place in that order of each number. */
  sorted(): { lefts: Int32Array; rights: Int32Array; places: Int32Array } {
    const keys = Float64Array.from(this.keys).sort();
    const [lefts, rights, places] = [0, 1, 2].map(() => new Int32Array(keys.length));
    keys.forEach((key, place) => {
      lefts[place] = Math.floor(key / this.width);
      rights[place] = key - lefts[place] * this.width;
      places[this.numbers.get(key) as number] = place;
    });
    return { lefts, rights, places };
  }
}

function* explore(left: Machine, right: Machine, pairs: Pairs): Work<EdgeBuilder> {
  if (left.start.length * right.start.length > MOST_VERTICES)
    throw tooLarge("this intersection", MOST_VERTICES, "vertices", HINT);
  for (const one of left.start) {
    for (const other of right.start) pairs.numberOf(one, other);
    if (one % STEPS_PER_PAUSE === 0 || right.start.length > STEPS_PER_PAUSE) yield;
  }
  const { labels, offsets, codes, targets } = left.edges;
  const rightCodes = labels.map((label) => positionOf(label, right.edges.labels));
  const edges = new EdgeBuilder();
  for (let pair = 0, steps = 0; pair < pairs.keys.length; pair++) {
    const one = Math.floor(pairs.keys[pair] / right.vertices.count);
    const other = pairs.keys[pair] - one * right.vertices.count;
    for (let edge = offsets[one]; edge < offsets[one + 1]; edge++) {
      const code = rightCodes[codes[edge]];
      const end = code < 0 ? 0 : firstEdge(right.edges, other, code + 1);
      for (let match = firstEdge(right.edges, other, code); match < end; match++, steps++)
        edges.add(pair, labels[codes[edge]], pairs.numberOf(targets[edge], right.edges.targets[match]));
      if (++steps < STEPS_PER_PAUSE) continue;
      steps = 0;
      yield;
    }
  }
  return edges;
}

export function answersInRight(left: Pick<Machine, "isLoaded">, right: Pick<Machine, "isLoaded">): boolean {
  return right.isLoaded && !left.isLoaded;
}

/** The pairs that can be reached from a pair of starts, and their edges. */
export function* product(left: Machine, right: Machine): Work<Machine> {
  const pairs = new Pairs(right.vertices.count);
  const edges = yield* explore(left, right, pairs);
  const { lefts, rights, places } = pairs.sorted();
  const inBoth = (role: Role): Int32Array => {
    const [inLeft, inRight, members] = [flagsOf(left, role), flagsOf(right, role), new IntList()];
    for (let pair = 0; pair < lefts.length; pair++)
      if (inLeft[lefts[pair]] && inRight[rights[pair]]) members.push(pair);
    return members.drain();
  };
  const [chosen, halves] = answersInRight(left, right) ? [right, rights] : [left, lefts];
  const { answers } = chosen;
  const [leftNames, rightNames] = [left.vertices, right.vertices];
  return {
    kind: "machine",
    vertices: {
      count: lefts.length,
      extent: tupleExtent(leftNames.extent, rightNames.extent),
      // This recurses as deep as the name is nested, which is checked before any name is asked for.
      nameOf: (pair): Item => [leftNames.nameOf(lefts[pair]), rightNames.nameOf(rights[pair])],
    },
    edges: edges.finish(lefts.length, places),
    start: inBoth("start"),
    final: inBoth("final"),
    isLoaded: left.isLoaded || right.isLoaded,
    answers: answers
      ? { ...answers, of: halves.map((half) => answers.of[half]) }
      : { vertices: chosen.vertices, of: halves },
  };
}
