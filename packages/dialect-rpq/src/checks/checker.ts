import { type Diagnostic, Fault, isError, type Span } from "@minigql/diagnostics";
import { match } from "ts-pattern";
import { diagnoseFault } from "../faults.js";
import {
  type Call,
  type Chain,
  type Collection,
  type Expression,
  type Lambda,
  type Pattern,
  type Script,
  WILDCARD,
} from "../syntax/tree.js";
import { kindOf } from "../value.js";
import { rangeFault } from "../values/limits.js";
import * as rules from "./rules.js";
import { ANY_ITEM, anyOf, plain, type Scope, type Shape, setShape, tupleShape, UNKNOWN } from "./shape.js";

/** A named function is checked again at each use, up to this depth and this much work. The rest is left to the run. */
const DEEPEST = 300;
const MOST_STEPS = 20_000;

const VERTEX: Shape = { kinds: ["Int", "String", "Tuple"] };

export interface Findings {
  /** In the order in which the script would meet them. */
  readonly diagnostics: Diagnostic[];
  readonly shapes: ReadonlyMap<Expression, Shape>;
  /** The graphs that the script surely loads. */
  readonly loads: readonly { readonly name: string; readonly span: Span }[];
}

/**
 * Runs a script on shapes in place of values. A mistake is an error only where the script surely gets to it. In a
 * function that may never be applied, it is a warning.
 */
class Checker {
  readonly shapes = new Map<Expression, Shape>();
  readonly loads: { name: string; span: Span }[] = [];
  readonly found = new Map<string, Diagnostic>();
  private isSure = true;
  private depth = 0;
  private repeatedSteps = 0;

  /** What `work` gives, or `fallback` after a note of its fault. */
  attempt<Result>(span: Span, operands: readonly Expression[], fallback: Result, work: () => Result): Result {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof Fault)) throw error;
      const diagnostic = diagnoseFault(error, span, operands, this.isSure ? "error" : "warning");
      const identity = `${diagnostic.line}:${diagnostic.column} ${diagnostic.code}`;
      const earlier = this.found.get(identity);
      if (earlier && (isError(earlier) || !this.isSure)) return fallback;
      this.found.delete(identity);
      this.found.set(identity, diagnostic);
      return fallback;
    }
  }

  shapeOf(expression: Expression, scope: Scope): Shape {
    this.depth++;
    const shape = this.attempt(expression.span, [], UNKNOWN, () => this.derive(expression, scope));
    this.depth--;
    if (this.shapes.has(expression)) this.repeatedSteps++;
    else this.shapes.set(expression, shape);
    return shape;
  }

  private derive(expression: Expression, scope: Scope): Shape {
    return match(expression)
      .with({ kind: "literal" }, ({ value }) => plain(kindOf(value)))
      .with({ kind: "variable" }, ({ name }) => scope.get(name) ?? raise(rules.unbound(name, scope.keys())))
      .with({ kind: "range" }, ({ from, to }) => {
        const fault = rangeFault(from, to);
        return fault ? raise(fault) : setShape(plain("Int"), from <= to);
      })
      .with({ kind: "tuple" }, { kind: "set" }, (collection) => this.collection(collection, scope))
      .with({ kind: "chain" }, (chain) => this.chain(chain, scope))
      .with({ kind: "repeat" }, ({ operator, operand, span }) => {
        const { kinds } = this.shapeOf(operand, scope);
        return this.attempt(span, [operand], UNKNOWN, () => plain(rules.repeatResult(operator, kinds)));
      })
      .with({ kind: "call" }, (call) => this.call(call, scope))
      .with({ kind: "function" }, (lambda): Shape => {
        const used = new Map<string, Shape | undefined>();
        // A later binding must not show through, so the function keeps what its first check has looked up.
        const noting: Scope = { get: (name) => used.set(name, scope.get(name)).get(name), keys: () => scope.keys() };
        this.apply("map", lambda, noting, setShape());
        return {
          kinds: ["Function"],
          lambda,
          scope: { get: (name) => (used.has(name) ? used.get(name) : UNKNOWN), keys: () => scope.keys() },
        };
      })
      .exhaustive();
  }

  private collection({ kind, items, span }: Collection, scope: Scope): Shape {
    const shapes = items.map((item) => this.shapeOf(item, scope));
    return this.attempt(span, items, UNKNOWN, () => {
      rules.requireItems(kind, kindsOf(shapes));
      return kind === "tuple" ? tupleShape(shapes) : setShape(anyOf(shapes), shapes.length > 0);
    });
  }

  private chain({ operator, operands, span }: Chain, scope: Scope): Shape {
    const shapes = operands.map((operand) => this.shapeOf(operand, scope));
    return this.attempt(span, operands, UNKNOWN, () => {
      const kinds = rules.chainResult(operator, kindsOf(shapes));
      if (kinds.length > 1 || kinds[0] !== "Set") return { kinds };
      const each = anyOf(shapes.map((shape) => shape.each ?? ANY_ITEM));
      return setShape(each, operator === "|" && shapes.some((shape) => shape.isFilled));
    });
  }

  private call({ name: written, args, span }: Call, scope: Scope): Shape {
    const isApplied = (arg: Expression, at: number): arg is Lambda =>
      at === 0 && arg.kind === "function" && (written === "map" || written === "filter");
    // A function that is written in place is checked once, below, with what is known of its items.
    const shapes = args.map(
      (arg, at): Shape => (isApplied(arg, at) ? { kinds: ["Function"], lambda: arg, scope } : this.shapeOf(arg, scope)),
    );
    return this.attempt(span, args, UNKNOWN, () => {
      const name = rules.builtInNamed(written, args.length);
      rules.requireArguments(name, kindsOf(shapes));
      const [first] = args;
      if (name === "load_graph" && this.isSure && first.kind === "literal")
        this.loads.push({ name: String(first.value), span });
      return match(name)
        .with("load_graph", "smb", "set_start", "set_final", "add_start", "add_final", () => plain("Graph"))
        .with("get_start", "get_final", "get_vertices", () => setShape(VERTEX))
        .with("get_edges", () => setShape(tupleShape([VERTEX, plain("String"), VERTEX])))
        .with("get_labels", () => setShape(plain("String")))
        .with("get_reachable", () => setShape(tupleShape([VERTEX, VERTEX])))
        .with("count", () => plain("Int"))
        .with("map", "filter", (name) => {
          const [{ lambda, scope: captured }, set] = shapes;
          const result = lambda && captured ? this.apply(name, lambda, captured, set, first) : ANY_ITEM;
          return name === "map" ? setShape(result, set.isFilled) : setShape(set.each);
        })
        .exhaustive();
    });
  }

  /** The shape of a function's results on the items of a set. `use` is the argument that stands for the function. */
  private apply(name: "map" | "filter", lambda: Lambda, outer: Scope, set: Shape, use?: Expression): Shape {
    const isRepeat = this.shapes.has(lambda.body);
    if (isRepeat && (this.depth > DEEPEST || this.repeatedSteps > MOST_STEPS)) return ANY_ITEM;
    const wasSure = this.isSure;
    this.isSure &&= set.isFilled === true;
    const result = this.attempt((use ?? lambda).span, [], ANY_ITEM, () => {
      const bound = new Map<string, Shape>();
      const each = set.each ?? ANY_ITEM;
      if (!bind(lambda.pattern, each, bound)) throw rules.patternMisfit(name, lambda.pattern, describeItem(each));
      const scope: Scope = {
        get: (name) => bound.get(name) ?? outer.get(name),
        keys: () => [...bound.keys(), ...outer.keys()],
      };
      const shape = this.shapeOf(lambda.body, scope);
      if (use) rules.requireResult(name, shape.kinds);
      return shape;
    });
    this.isSure = wasSure;
    return result;
  }
}

function raise(fault: Fault): never {
  throw fault;
}

function kindsOf(shapes: readonly Shape[]): rules.Kinds[] {
  return shapes.map(({ kinds }) => kinds);
}

function describeItem({ kinds, items }: Shape): string {
  return items ? `a Tuple of ${items.length}` : rules.describe(kinds);
}

/** Whether an item of this shape may fit. */
function bind(pattern: Pattern, shape: Shape, bound: Map<string, Shape>): boolean {
  if (pattern.kind === "name") {
    if (pattern.name !== WILDCARD) bound.set(pattern.name, shape);
    return true;
  }
  if (!shape.kinds.includes("Tuple") || (shape.items && shape.items.length !== pattern.items.length)) return false;
  return pattern.items.every((item, at) => bind(item, shape.items?.[at] ?? ANY_ITEM, bound));
}

/** `bindings` are those in force before the script. It adds the script's own. */
export function checkScript({ statements }: Script, bindings: Map<string, Shape>): Findings {
  const checker = new Checker();
  for (const statement of statements) {
    const shape = checker.shapeOf(statement.operand, bindings);
    if (statement.kind === "bind") bindings.set(statement.name, shape);
    else checker.attempt(statement.span, [statement.operand], undefined, () => rules.requirePrintable(shape.kinds));
  }
  return { diagnostics: [...checker.found.values()], shapes: checker.shapes, loads: checker.loads };
}
