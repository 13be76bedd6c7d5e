import type { LabelExpression } from "@minigql/parser/internal";
import type { KnownSchema } from "../schema/known-schema.js";
import { type Term, type Variable, variableIn } from "../typed/terms.js";
import { narrowByLabels } from "../types/label-groups.js";
import { type Type, withoutNull } from "../types/type.js";

/** A variable, a parameter, or an attribute of one: what can be known not to be null. The last part is the attribute's name. */
function placeOf(term: Term): string[] | undefined {
  if (term.kind === "variable") return [String(term.variable.slot)];
  if (term.kind === "parameter") return [`$${term.name}`];
  const subject = term.kind === "attribute" ? placeOf(term.args[0]) : undefined;
  return subject && term.kind === "attribute" ? [...subject, term.name] : undefined;
}

/** The outcome of a test of a variable's labels. */
interface LabelFact {
  readonly slot: number;
  readonly test: LabelExpression;
  readonly truth: boolean;
  isStale?: boolean;
}

/** What the conditions that have held so far say of nulls and of labels. */
export class Facts {
  private readonly known = new Map<string, readonly string[]>();
  /** In the order in which they were learnt, so that a scope can take its own back. */
  private readonly learnt: string[] = [];
  private readonly labelFacts: LabelFact[] = [];

  /** Without a schema, a test of labels narrows nothing. */
  constructor(private readonly schema?: KnownSchema) {}

  /** The term, with the narrowest type that is known for it. */
  narrowed(term: Term): Term {
    const place = term.type.nullable && this.known.size > 0 ? placeOf(term) : undefined;
    const present = place && this.known.has(JSON.stringify(place)) ? withoutNull(term.type) : term.type;
    const type = term.kind === "variable" ? this.withLabels(term.variable.slot, present) : present;
    return type === term.type ? term : { ...term, type };
  }

  narrowedVariable(variable: Variable): Variable {
    const isKnown = variable.type.nullable && this.known.has(JSON.stringify([String(variable.slot)]));
    const type = this.withLabels(variable.slot, isKnown ? withoutNull(variable.type) : variable.type);
    return type === variable.type ? variable : { ...variable, type };
  }

  private withLabels(slot: number, type: Type): Type {
    const { schema } = this;
    if (!schema || (type.kind !== "node" && type.kind !== "edge")) return type;
    return this.labelFacts
      .filter((fact) => fact.slot === slot && !fact.isStale)
      .reduce<Type>((known, { test, truth }) => narrowByLabels(known, test, truth, schema.labels(type.kind)), type);
  }

  noteNotNull(term: Term): void {
    const place = placeOf(term);
    const identity = JSON.stringify(place);
    if (place && !this.known.has(identity)) {
      this.known.set(identity, place);
      this.learnt.push(identity);
    }
    if (term.kind === "attribute") this.noteNotNull(term.args[0]);
  }

  /** Learns from a condition that is true or false. With `orNull`, it may also have been null. */
  assume(condition: Term, truth: boolean, orNull = false): void {
    const { args } = condition;
    if (condition.kind === "hasLabels" && condition.labels && args[0].kind === "variable")
      this.labelFacts.push({ slot: args[0].variable.slot, test: condition.labels, truth });
    if (condition.kind === "logical") {
      if (condition.operator === "or" && truth) this.assumeEitherLabel(args);
      if (condition.operator === (truth ? "and" : "or")) for (const arg of args) this.assume(arg, truth, orNull);
    } else if (condition.kind === "unary" && condition.operator === "not") this.assume(args[0], !truth, orNull);
    else if (condition.kind === "unary" || (condition.kind === "call" && condition.name === "exists")) {
      if (truth === (condition.kind === "call" || condition.operator === "is not null")) this.noteNotNull(args[0]);
    } else if (!orNull) for (const operand of operandsThatPassNullOn(condition, truth)) this.noteNotNull(operand);
  }

  /** `x:A or x:B` says what `x:A|B` does. */
  private assumeEitherLabel(tests: readonly Term[]): void {
    const [subject] = tests[0].args;
    if (subject?.kind !== "variable") return;
    const { slot } = subject.variable;
    const operands = tests.flatMap((test) =>
      test.kind === "hasLabels" && variableIn(test.args[0])?.slot === slot ? (test.labels ?? []) : [],
    );
    if (operands.length === tests.length)
      this.labelFacts.push({ slot, test: { kind: "or", operands, span: subject.span }, truth: true });
  }

  /** Some node may have lost a label. */
  forgetLabels(): void {
    for (const fact of this.labelFacts) fact.isStale = true;
  }

  /** Something may have unset this attribute, or any attribute, of some element. */
  forget(attribute?: string): void {
    for (const [identity, place] of this.known) {
      if (place.length > 1 && (attribute === undefined || place.includes(attribute, 1))) this.known.delete(identity);
    }
  }

  /** What is learnt during `check` holds only there. */
  scoped<Result>(check: () => Result): Result {
    const [before, labelsBefore] = [this.learnt.length, this.labelFacts.length];
    const result = check();
    this.labelFacts.length = labelsBefore;
    for (const identity of this.learnt.splice(before)) this.known.delete(identity);
    return result;
  }
}

function operandsThatPassNullOn(condition: Term, truth: boolean): readonly Term[] {
  if (condition.kind === "hasLabels") return condition.args;
  if (condition.kind !== "chain") return [condition];
  // `null in []` is false.
  return condition.operators.length > 1 || (condition.operators[0] === "in" && !truth) ? [] : condition.args;
}
