import type { Clock } from "@minigql/evaluator/internal";
import { limitReached, MOST, NARROW } from "../limits.js";
import { UNBOUNDED } from "../totals/goal.js";
import { type Numeric, orderOfNumbers } from "../values/scalars.js";
import type { Trace } from "./trace.js";

export interface Witness {
  /** How many positions the longest path has. */
  readonly positions: bigint;
  /** By path of the query. */
  readonly traces: ReadonlyMap<number, Trace>;
}

/** An assignment of node variables, with the best that is known of its solutions. */
export interface Row {
  readonly nodes: readonly number[];
  /** Negated for MAXIMIZE. Absent if it is NULL. */
  readonly cost?: Numeric | typeof UNBOUNDED;
  readonly witness?: Witness;
}

function orderOfCosts(left: Row["cost"], right: Row["cost"]): number {
  if (left === right) return 0;
  if (left === UNBOUNDED || right === undefined) return -1;
  return right === UNBOUNDED || left === undefined ? 1 : orderOfNumbers(left, right);
}

function joinWitnesses(left?: Witness, right?: Witness): Witness | undefined {
  if (!left || !right) return left ?? right;
  const { positions } = left.positions > right.positions ? left : right;
  return { positions, traces: new Map([...left.traces, ...right.traces]) };
}

const PAIRS_PER_CHECK = 4096;

/** One row for each distinct assignment of some variables. */
export class Relation {
  private readonly byNodes = new Map<string, Row>();

  constructor(readonly variables: readonly string[]) {}

  get isEmpty(): boolean {
    return this.byNodes.size === 0;
  }

  rows(): Iterable<Row> {
    return this.byNodes.values();
  }

  has(nodes: readonly number[]): boolean {
    return this.byNodes.has(nodes.join());
  }

  /** Of two rows for the same nodes the cheaper stays, and then the shorter. */
  offer(row: Row): this {
    const key = row.nodes.join();
    const known = this.byNodes.get(key);
    if (!known && this.byNodes.size === MOST.rows) throw limitReached("rows", MOST.rows, NARROW);
    const order =
      known &&
      (orderOfCosts(row.cost, known.cost) ||
        orderOfNumbers(row.witness?.positions ?? 0n, known.witness?.positions ?? 0n));
    if (order === undefined || order < 0) this.byNodes.set(key, row);
    return this;
  }

  /** The nodes that a variable has in some row, or nothing if it is none of these. */
  nodesOf(variable: string): Set<number> | undefined {
    const at = this.variables.indexOf(variable);
    return at < 0 ? undefined : new Set(Array.from(this.rows(), ({ nodes }) => nodes[at]));
  }

  /** The pairs of rows that agree on their shared variables, cut down to the variables that are wanted. */
  async join(other: Relation, wanted: readonly string[], clock: Clock): Promise<Relation> {
    const shared = this.variables.filter((variable) => other.variables.includes(variable));
    const keyOf = ({ nodes }: Row, { variables }: Relation): string =>
      shared.map((name) => nodes[variables.indexOf(name)]).join();
    const partners = new Map<string, Row[]>();
    for (const row of other.rows()) {
      const key = keyOf(row, other);
      if (!partners.get(key)?.push(row)) partners.set(key, [row]);
    }
    const both = [...this.variables, ...other.variables];
    const joined = new Relation(wanted.filter((variable) => both.includes(variable)));
    const places = joined.variables.map((variable) => both.indexOf(variable));
    let pairs = 0;
    for (const left of this.rows()) {
      for (const right of partners.get(keyOf(left, this)) ?? []) {
        const nodes = places.map((at) => left.nodes[at] ?? right.nodes[at - left.nodes.length]);
        joined.offer({ nodes, cost: left.cost ?? right.cost, witness: joinWitnesses(left.witness, right.witness) });
        if (++pairs % PAIRS_PER_CHECK === 0 && clock.check()) await clock.pause();
      }
    }
    return joined;
  }
}
