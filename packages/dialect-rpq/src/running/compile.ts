import { Fault, QueryError, type Span } from "@minigql/diagnostics";
import { match } from "ts-pattern";
import * as rules from "../checks/rules.js";
import { diagnoseFault } from "../faults.js";
import { type Expression, type Lambda, type Pattern, WILDCARD } from "../syntax/tree.js";
import { type Eventually, type FunctionValue, kindOf, type Value } from "../value.js";
import { type Item, isTuple, normalInt } from "../values/item.js";
import { allowed, extentAround } from "../values/limits.js";
import { rangeSet, setOf } from "../values/sets.js";
import { BUILT_INS } from "./built-ins.js";
import { BINARY, UNARY } from "./operators.js";
import type { Run } from "./run.js";

type Code = () => Eventually<Value>;

/** No function can apply itself or outlive the item that it was made for, so one cell serves each name of a pattern. */
interface Cell {
  value: Value;
}

type Locals = ReadonlyMap<string, Cell>;

export interface Surroundings {
  /** The run in progress. A function may be applied in a later one than that in which it was written. */
  current(): Run;
  lookUp(name: string): Value | undefined;
  names(): Iterable<string>;
}

/** What was thrown, as an error at this place if it is the script's fault. */
export function located(error: unknown, span: Span, operands?: readonly Expression[]): unknown {
  // The engine's own limits, as on the length of a string or the size of a map.
  const fault =
    error instanceof RangeError ? new Fault("ValueTooLarge", `a value is too large (${error.message})`) : error;
  return fault instanceof Fault ? new QueryError([diagnoseFault(fault, span, operands)]) : error;
}

function kindsOf(values: readonly Value[]): rules.Kinds[] {
  return values.map((value) => [kindOf(value)]);
}

function matcher(pattern: Pattern, cells: Map<string, Cell>): (item: Item) => boolean {
  if (pattern.kind === "tuple") {
    const parts = pattern.items.map((part) => matcher(part, cells));
    return (item) => isTuple(item) && item.length === parts.length && parts.every((fits, at) => fits(item[at]));
  }
  const cell: Cell = { value: false };
  if (pattern.name !== WILDCARD) cells.set(pattern.name, cell);
  return (item) => {
    cell.value = item;
    return true;
  };
}

/** Makes closures of a statement's expression just before it runs, so each variable keeps the value that it has now. */
export class Compiler {
  private readonly home: Run;

  constructor(private readonly surroundings: Surroundings) {
    this.home = surroundings.current();
  }

  compile(expression: Expression, locals: Locals = new Map()): Code {
    const { span } = expression;
    const operation = (
      operands: readonly Expression[],
      apply: (values: Value[], run: Run) => Eventually<Value>,
    ): Code => this.operation(span, operands, locals, apply);
    return match(expression)
      .returnType<Code>()
      .with({ kind: "literal" }, ({ value }) => {
        const atom = typeof value === "bigint" ? normalInt(value) : value;
        return () => atom;
      })
      .with({ kind: "variable" }, ({ name }) => {
        const cell = locals.get(name);
        if (cell) return () => cell.value;
        const value = this.surroundings.lookUp(name);
        if (value !== undefined) return () => value;
        return operation([], () => {
          throw rules.unbound(name, [...locals.keys(), ...this.surroundings.names()]);
        });
      })
      .with({ kind: "range" }, ({ from, to }) => operation([], () => rangeSet(from, to)))
      .with({ kind: "tuple" }, { kind: "set" }, ({ kind, items }) =>
        operation(items, (values) => {
          rules.requireItems(kind, kindsOf(values));
          if (kind === "set") return setOf(values as Item[]);
          allowed(extentAround(values as Item[]));
          return values as Item[];
        }),
      )
      .with({ kind: "chain" }, ({ operator, operands }) =>
        operation(operands, (values, run) => {
          rules.chainResult(operator, kindsOf(values));
          return BINARY[operator](values, run);
        }),
      )
      .with({ kind: "repeat" }, ({ operator, times, operand }) =>
        operation([operand], ([value], run) => {
          rules.repeatResult(operator, [kindOf(value)]);
          return UNARY[operator](value, times, run);
        }),
      )
      .with({ kind: "call" }, ({ name, args }) =>
        operation(args, (values, run) => {
          const builtIn = rules.builtInNamed(name, values.length);
          rules.requireArguments(builtIn, kindsOf(values));
          return BUILT_INS[builtIn](values, run, span);
        }),
      )
      .with({ kind: "function" }, (lambda) => this.lambda(lambda, locals))
      .exhaustive();
  }

  private lambda({ pattern, body }: Lambda, outer: Locals): Code {
    const locals = new Map(outer);
    const bind = matcher(pattern, locals);
    const value: FunctionValue = { kind: "function", pattern, bind, result: this.compile(body, locals) };
    return () => value;
  }

  /** Works out the operands from the left, and waits only if one of them does. */
  private operation(
    span: Span,
    operands: readonly Expression[],
    locals: Locals,
    apply: (values: Value[], run: Run) => Eventually<Value>,
  ): Code {
    const codes = operands.map((operand) => this.compile(operand, locals));
    const fail = (error: unknown): never => {
      if (this.surroundings.current() === this.home) throw located(error, span, operands);
      // The text of an earlier run is gone, so the fault is shown where the function is applied.
      throw error instanceof rules.TypeFault ? new rules.TypeFault(error.code, error.message, error.hint, 0) : error;
    };
    const proceed = (values: Value[], first: number): Eventually<Value> => {
      for (let at = first; at < codes.length; at++) {
        const outcome = codes[at]();
        if (outcome instanceof Promise) return outcome.then((value) => proceed(values.fill(value, at, at + 1), at + 1));
        values[at] = outcome;
      }
      try {
        const outcome = apply(values, this.surroundings.current());
        return outcome instanceof Promise ? outcome.catch(fail) : outcome;
      } catch (error) {
        return fail(error);
      }
    };
    return () => proceed(new Array(codes.length), 0);
  }
}
