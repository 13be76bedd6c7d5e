import { diagnose, Fault, QueryError } from "@minigql/diagnostics";
import { NONE } from "@minigql/graph/internal";
import { match, P } from "ts-pattern";
import { quoteTerm } from "../checking/print.js";
import type { Cursor, Logic, Lookup, Query, Term } from "../checking/terms.js";
import type { GraphView } from "../values/graph-view.js";
import { Ratio } from "../values/ratio.js";
import { arithmetic, asNumeric, asTruth, compare, type Scalar } from "../values/scalars.js";

/** Where the paths of a query are at one position, by path. The sink is `NONE`. */
export class Position {
  readonly nodes: Int32Array;
  readonly edges: Int32Array;
  readonly nexts: Int32Array;

  constructor(pathCount: number) {
    [this.nodes, this.edges, this.nexts] = [0, 1, 2].map(() => new Int32Array(pathCount).fill(NONE));
  }

  nodeAt({ path, primed }: Cursor): number {
    return (primed ? this.nexts : this.nodes)[path];
  }
}

export type Reading<Value = Scalar> = (position: Position) => Value;

export interface Surroundings {
  readonly view: GraphView;
  /** Whether the nodes are part of a solution of a LET's query. */
  holds(query: Query, nodes: readonly number[]): boolean;
}

/** A fault as a diagnostic that names the term in which it arose. */
export function faultIn(term: Term, error: unknown): unknown {
  if (!(error instanceof Fault)) return error;
  const problem = { code: error.code, message: `${error.message} in ${quoteTerm(term)}`, hint: error.hint };
  return new QueryError([diagnose("runtime", problem, term.span)]);
}

function blaming<Value>(term: Term, reading: Reading<Value>): Reading<Value> {
  return (position) => {
    try {
      return reading(position);
    } catch (error) {
      throw faultIn(term, error);
    }
  };
}

/** Turns terms into functions of a position. */
export class Readings {
  constructor(
    private readonly surroundings: Surroundings,
    /** Whether Floats are fractions. */
    private readonly isExact: boolean,
  ) {}

  truth(term: Term): Reading<boolean | null> {
    const reading = this.value(term);
    return blaming(term, (position) => asTruth(reading(position)));
  }

  value(term: Term): Reading {
    const reading = match<Term, Reading>(term)
      .with(
        { kind: "constant" },
        ({ value }) =>
          () =>
            value,
      )
      .with({ kind: "property" }, (lookup) => this.property(lookup))
      .with({ kind: "subquery" }, ({ query, args }) => (position) => {
        const nodes = args.map((cursor) => position.nodeAt(cursor));
        return !nodes.includes(NONE) && this.surroundings.holds(query, nodes);
      })
      .with({ kind: "minus" }, ({ operands }) => {
        const operand = this.value(operands[0]);
        return (position) => arithmetic("*", -1n, asNumeric(operand(position), "-"));
      })
      .with({ kind: "NOT" }, ({ operands }) => {
        const operand = this.truth(operands[0]);
        return (position) => compare("=", operand(position), false);
      })
      .with({ kind: "arithmetic" }, ({ operands, operators }) => {
        const [first, ...rest] = operands.map((operand) => this.value(operand));
        return (position) =>
          rest.reduce((left, right, at) => arithmetic(operators[at], left, right(position)), first(position));
      })
      .with({ kind: P.union("AND", "OR") }, (logic) => this.logic(logic))
      .with({ kind: "comparison" }, ({ operator, operands }) => {
        const [left, right] = operands.map((operand) => this.value(operand));
        return (position) => compare(operator, left(position), right(position));
      })
      .with({ kind: "IF" }, ({ operands, type }) => {
        const [test, yes, no] = [this.truth(operands[0]), this.value(operands[1]), this.value(operands[2])];
        const one = this.isExact ? new Ratio(1n) : 1;
        const chosen: Reading = (position) => (test(position) ? yes(position) : no(position));
        return type === "Float" ? (position) => arithmetic("*", one, chosen(position)) : chosen;
      })
      .with({ kind: "aggregate" }, () => {
        throw new Error("an aggregate has no value at one position");
      })
      .exhaustive();
    if ("operands" in term) return blaming(term, reading);
    if (!this.isExact || (term.type !== "Float" && term.type !== "Any")) return reading;
    return blaming(term, (position) => {
      const value = reading(position);
      return typeof value === "number" ? Ratio.of(value) : value;
    });
  }

  private logic({ kind, operands }: Logic): Reading {
    const [parts, decisive] = [operands.map((operand) => this.truth(operand)), kind === "OR"];
    return (position) => {
      let result: boolean | null = !decisive;
      for (const part of parts) {
        const value = part(position);
        if (value === decisive) return value;
        if (value === null) result = null;
      }
      return result;
    };
  }

  private property({ property, args }: Lookup): Reading {
    const [first, second = first] = args;
    const isTaken = first.path === second.path && !first.primed && second.primed;
    return (position) => {
      const from = position.nodeAt(first);
      const to = position.nodeAt(second);
      if (from === NONE || to === NONE) return null;
      if (args.length === 1) return property.read(from, from, to);
      return isTaken
        ? property.read(position.edges[first.path], from, to)
        : this.surroundings.view.between(property, from, to);
    };
  }
}
