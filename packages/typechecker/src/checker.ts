import type { Problem, Span } from "@minigql/diagnostics";
import type { NestedQuery, VariableName } from "@minigql/normalizer/internal";
import type { DialectRules, Expression, Name } from "@minigql/parser/internal";
import type { Environment } from "./environment.js";
import type { Assignments } from "./flow/assignments.js";
import { Facts } from "./flow/facts.js";
import type { ParameterUses } from "./flow/parameters.js";
import type { Observer } from "./observer.js";
import type { Reporter } from "./reporter.js";
import { reportUnbound } from "./rules/variables/variable-is-bound.js";
import { expectNewVariable } from "./rules/variables/variable-is-new.js";
import type { KnownSchema } from "./schema/known-schema.js";
import type { UnknownNames } from "./schema/unknown-names.js";
import type { Scope } from "./scope.js";
import type { Column, TypedInstruction } from "./typed/instructions.js";
import { invalid, readVariable, type Term, type TermOf, type Variable } from "./typed/terms.js";
import type { Type } from "./types/type.js";

/** What the statements of one program share. */
export interface ProgramState {
  readonly rules: DialectRules;
  readonly environment: Environment;
  readonly reporter: Reporter;
  readonly schema: KnownSchema;
  readonly assignments: Assignments;
  readonly unknownNames: UnknownNames;
  readonly parameters: ParameterUses;
  /** Whether attributes have the schema's types. In a gradual dialect they do only to describe a query's result. */
  readonly typesAttributes: boolean;
  /** The types to assume for the parameters, instead of those of their values. */
  readonly parameterTypes?: ReadonlyMap<string, Type>;
  readonly observer?: Observer;
}

/** The state of checking one statement. */
export class Checker {
  readonly subqueries: TermOf<"subquery">[] = [];
  readonly facts: Facts;
  usesRegularExpressions = false;
  /** How many calls of functions such as `rand` have been met. */
  volatileCalls = 0;
  /** The slot that the next variable gets. */
  nextSlot = 0;
  /** The names whose lack has been reported, or follows from an error that has. */
  readonly excusedNames: Set<string> = new Set();
  /** The names that have gone out of scope, and what took them. */
  readonly droppedNames: Map<string, "projection" | "delete"> = new Map();

  constructor(
    readonly program: ProgramState,
    readonly nested: ReadonlyMap<Expression, NestedQuery>,
  ) {
    this.facts = new Facts(this.isStrict ? program.schema : undefined);
  }

  get isStrict(): boolean {
    return this.program.rules.typing === "strict";
  }

  /** Reports an error, and gives a term from which no further error follows. */
  error(span: Span, problem: Problem): Term {
    this.program.reporter.error(span, problem);
    return invalid(span);
  }

  /** A variable that no scope knows yet. */
  variable(name: string | undefined, type: Type): Variable {
    const slot = this.nextSlot++;
    const variable = { slot, name: name ?? `#${slot}`, type };
    if (this.program.typesAttributes && (type.kind === "node" || type.kind === "edge"))
      this.program.assignments.noteBound(variable);
    return variable;
  }

  /** Some element may have lost this attribute, or any attribute. */
  forgetAttribute(name?: string): void {
    this.facts.forget(name);
    this.program.schema.allowUnset(name);
  }
}

/** A block of typed instructions in the making, and the scope at its end. */
export class BlockBuilder {
  readonly instructions: TypedInstruction[] = [];
  /** Where the latest clause that creates began. */
  creation?: { readonly clause?: Span; readonly position: number; readonly firstSlot: number };

  constructor(
    readonly checker: Checker,
    readonly scope: Scope,
  ) {}

  emit(instruction: TypedInstruction): void {
    this.instructions.push(instruction);
  }

  /** Keeps the rows in which the condition is true, and learns from it. */
  filter(condition: Term, span: Span): void {
    this.emit({ kind: "Where", condition, span });
    this.checker.facts.assume(condition, true);
  }

  declare(name: VariableName, type: Type): Variable {
    const variable = this.checker.variable(name.text, type);
    this.checker.program.observer?.mention(name, variable, this.scope);
    this.scope.bind(name.text, variable, name.hidden);
    if (type.kind !== "invalid") this.checker.excusedNames.delete(name.text);
    return variable;
  }

  /** Like `declare`, for a name that must be free. */
  declareNew(name: VariableName, type: Type): Variable {
    expectNewVariable(name, this);
    return this.declare(name, type);
  }

  read(name: Name): Term {
    const variable = this.scope.find(name.text);
    this.checker.program.observer?.mention(name, variable, this.scope);
    return variable ? this.checker.facts.narrowed(readVariable(variable, name.span)) : reportUnbound(name, this);
  }

  /** The scope's own variables, with all that is known of their types by now. */
  columns(): Column[] {
    return this.scope
      .columns()
      .map(({ name, variable }) => ({ name, variable: this.checker.facts.narrowedVariable(variable) }));
  }

  /** A variable that holds the term's value. */
  hold(value: Term, name?: string): Variable {
    if (value.kind === "variable") return { ...value.variable, type: value.type };
    const variable = this.checker.variable(name, value.type);
    this.emit({ kind: "Bind", variable, value, span: value.span });
    return variable;
  }
}
