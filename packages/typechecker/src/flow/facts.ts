import type { Term, Variable } from "../typed/terms.js";
import { withoutNull } from "../types/type.js";

/** A variable, or an attribute of one: what can be known not to be null. The last part is the attribute's name. */
function placeOf(term: Term): string[] | undefined {
  if (term.kind === "variable") return [String(term.variable.slot)];
  const subject = term.kind === "attribute" ? placeOf(term.args[0]) : undefined;
  return subject && term.kind === "attribute" ? [...subject, term.name] : undefined;
}

/** What the conditions that have held so far say is not null. */
export class Facts {
  private readonly known = new Map<string, readonly string[]>();
  /** In the order in which they were learnt, so that a scope can take its own back. */
  private readonly learnt: string[] = [];

  /** The term, with a type that has no null if that is known. */
  narrowed(term: Term): Term {
    const place = term.type.nullable && this.known.size > 0 ? placeOf(term) : undefined;
    return place && this.known.has(JSON.stringify(place)) ? { ...term, type: withoutNull(term.type) } : term;
  }

  narrowedVariable(variable: Variable): Variable {
    const isKnown = variable.type.nullable && this.known.has(JSON.stringify([String(variable.slot)]));
    return isKnown ? { ...variable, type: withoutNull(variable.type) } : variable;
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
    if (condition.kind === "logical") {
      if (condition.operator === (truth ? "and" : "or")) for (const arg of args) this.assume(arg, truth, orNull);
    } else if (condition.kind === "unary" && condition.operator === "not") this.assume(args[0], !truth, orNull);
    else if (condition.kind === "unary" || (condition.kind === "call" && condition.name === "exists")) {
      if (truth === (condition.kind === "call" || condition.operator === "is not null")) this.noteNotNull(args[0]);
    } else if (!orNull) for (const operand of operandsThatPassNullOn(condition, truth)) this.noteNotNull(operand);
  }

  /** Something may have unset this attribute, or any attribute, of some element. */
  forget(attribute?: string): void {
    for (const [identity, place] of this.known) {
      if (place.length > 1 && (attribute === undefined || place.includes(attribute, 1))) this.known.delete(identity);
    }
  }

  /** What is learnt during `check` holds only there. */
  scoped<Result>(check: () => Result): Result {
    const before = this.learnt.length;
    const result = check();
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
