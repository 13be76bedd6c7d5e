import { Fault } from "@minigql/diagnostics";
import { match, P } from "ts-pattern";
import type { Aggregate, Choice, Comparison, Logic, Term } from "../checking/terms.js";
import { faultIn } from "../product/readings.js";
import type { ArithmeticOperator, ComparisonOperator } from "../syntax/tree.js";
import { Ratio } from "../values/ratio.js";
import { arithmetic, asNumeric, asTruth, compare, holdsFor, type Numeric, type Scalar } from "../values/scalars.js";
import { all, atMostZero, type Formula, not, requireFewCases, some } from "./formula.js";
import { Linear } from "./linear.js";

type Outcome = Scalar | Linear;

/** The value of a term for the walks that meet a condition. */
export interface Case<Value = Outcome> {
  readonly when: Formula;
  readonly value: Value;
}

/** When a term is true and when it is false. Otherwise it is NULL. */
interface Truth {
  readonly yes: Formula;
  readonly no: Formula;
}

/** A value of the same type, on which an operation fails or gives NULL just as it would on the outcome. */
function standIn(outcome: Outcome): Scalar {
  return outcome instanceof Linear ? (outcome.isFloat ? new Ratio(1n) : 1n) : outcome;
}

function calculate(operator: ArithmeticOperator, left: Outcome, right: Outcome): Outcome {
  const plain = arithmetic(operator, standIn(left), standIn(right));
  if (plain === null || !(left instanceof Linear || right instanceof Linear)) return plain;
  const [first, second] = [Linear.of(left as Numeric), Linear.of(right as Numeric)];
  if (operator === "+" || operator === "-") return first.plus(operator === "+" ? second : second.times(-1n));
  if (operator === "/") return first.over(right as Numeric);
  return left instanceof Linear ? first.times(right as Numeric) : second.times(left as Numeric);
}

function truthOf(value: Scalar): Truth {
  return { yes: asTruth(value) === true, no: value === false };
}

function relate(operator: ComparisonOperator, left: Outcome, right: Outcome): Truth {
  const plain = compare(operator, standIn(left), standIn(right));
  if (left === null || right === null || !(left instanceof Linear || right instanceof Linear)) return truthOf(plain);
  const difference = calculate("-", left, right) as Linear;
  const [notAbove, notBelow] = [atMostZero(difference), atMostZero(difference.times(-1n))];
  const [below, level, above] = [-1, 0, 1].map((order) => holdsFor(operator, order));
  const yes = level
    ? all([below || notBelow, above || notAbove])
    : some([below && not(notBelow), above && not(notAbove)]);
  return { yes, no: not(yes) };
}

/** Evaluates HAVING and objectives for all walks at once: a MAX or a MIN is known, and a SUM is an unknown. */
export class Cases {
  /** The errors that are due if some walk meets their condition. */
  readonly failures: Case<unknown>[] = [];
  /** What must hold for the term at hand to be evaluated at all. */
  private readonly guards: Formula[] = [];

  constructor(private readonly outcomeOf: (aggregate: Aggregate) => Outcome) {}

  /** When all are true. One is evaluated only if those before it are. */
  whenAll(terms: readonly Term[]): Formula {
    return all(this.inTurn(terms, ({ yes }) => yes).map(({ yes }) => yes));
  }

  numbers(term: Term, guard: Formula, user: string): Case<Linear | null>[] {
    return this.guarded(guard, () =>
      this.each(term, this.values(term), (value) =>
        asNumeric(standIn(value), user) === null ? null : Linear.of(value as Numeric),
      ),
    );
  }

  private values(term: Term): Case[] {
    return match<Term, Case[]>(term)
      .with({ kind: "constant" }, ({ value }) => [
        { when: true, value: typeof value === "number" ? Ratio.of(value) : value },
      ])
      .with({ kind: "aggregate" }, (aggregate) => [{ when: true, value: this.outcomeOf(aggregate) }])
      .with({ kind: "minus" }, ({ operands }) =>
        this.each(term, this.values(operands[0]), (value) => calculate("-", 0n, value)),
      )
      .with({ kind: "arithmetic" }, ({ operands, operators }) =>
        operators.reduce(
          (left, operator, at) =>
            this.each(term, pairs(left, this.values(operands[at + 1])), (pair) => calculate(operator, ...pair)),
          this.values(operands[0]),
        ),
      )
      .with({ kind: "IF" }, (choice) => this.branches(choice))
      .with({ kind: P.union("AND", "OR", "NOT", "comparison") }, () => {
        const { yes, no } = this.truth(term);
        const cases = [
          { when: yes, value: true },
          { when: no, value: false },
          { when: not(some([yes, no])), value: null },
        ];
        return cases.filter(({ when }) => when !== false);
      })
      .with({ kind: P.union("property", "subquery") }, () => {
        throw new Error("a property has no value for a whole walk");
      })
      .exhaustive();
  }

  private truth(term: Term): Truth {
    if (term.kind === "AND" || term.kind === "OR") return this.logic(term);
    if (term.kind === "comparison") return this.comparison(term);
    if (term.kind !== "NOT") return gathered(this.each(term, this.values(term), (value) => truthOf(standIn(value))));
    const { yes, no } = this.truth(term.operands[0]);
    return { yes: no, no: yes };
  }

  private logic({ kind, operands }: Logic): Truth {
    const truths = this.inTurn(operands, ({ yes, no }) => not(kind === "AND" ? no : yes));
    const [yeses, noes] = [truths.map(({ yes }) => yes), truths.map(({ no }) => no)];
    return kind === "AND" ? { yes: all(yeses), no: some(noes) } : { yes: some(yeses), no: all(noes) };
  }

  private comparison(term: Comparison): Truth {
    const [left, right] = term.operands.map((operand) => this.values(operand));
    return gathered(this.each(term, pairs(left, right), (pair) => relate(term.operator, ...pair)));
  }

  private branches({ operands: [test, ...branches], type }: Choice): Case[] {
    const { yes } = this.truth(test);
    return [yes, not(yes)].flatMap((guard, at) =>
      this.guarded(guard, () => this.values(branches[at])).map(({ when, value }) => ({
        when,
        value: type === "Float" ? calculate("*", value, new Ratio(1n)) : value,
      })),
    );
  }

  private inTurn(terms: readonly Term[], goesOn: (truth: Truth) => Formula): Truth[] {
    const { length } = this.guards;
    const truths: Truth[] = [];
    for (const term of terms) {
      const truth = this.truth(term);
      truths.push(truth);
      this.guards.push(goesOn(truth));
      if (this.guards.at(-1) === false) break;
    }
    this.guards.length = length;
    return truths;
  }

  private guarded<Value>(guard: Formula, evaluate: () => Case<Value>[]): Case<Value>[] {
    if (guard === false) return [];
    this.guards.push(guard);
    const cases = evaluate();
    this.guards.pop();
    return cases.map(({ when, value }) => ({ when: all([guard, when]), value }));
  }

  private each<From, To>(term: Term, cases: readonly Case<From>[], operate: (value: From) => To): Case<To>[] {
    return cases.flatMap(({ when, value }) => {
      try {
        return [{ when, value: operate(value) }];
      } catch (error) {
        if (!(error instanceof Fault)) throw error;
        this.failures.push({ when: all([...this.guards, when]), value: faultIn(term, error) });
        return [];
      }
    });
  }
}

function pairs(lefts: readonly Case[], rights: readonly Case[]): Case<[Outcome, Outcome]>[] {
  requireFewCases(lefts.length * rights.length);
  return lefts.flatMap((left) =>
    rights.map((right) => ({ when: all([left.when, right.when]), value: [left.value, right.value] })),
  );
}

function gathered(cases: readonly Case<Truth>[]): Truth {
  const [yes, no] = (["yes", "no"] as const).map((side) =>
    some(cases.map(({ when, value }) => all([when, value[side]]))),
  );
  return { yes, no };
}
