import type { Regex } from "@minigql/automata";
import { type Diagnostic, diagnose, didYouMean, type Span } from "@minigql/diagnostics";
import { reject } from "@minigql/dialect/internal";
import { match, P } from "ts-pattern";
import type * as Tree from "../syntax/tree.js";
import type { GraphView } from "../values/graph-view.js";
import { type Scalar, typeOf } from "../values/scalars.js";
import type { Definitions, Meaning } from "./definitions.js";
import type { Cursor, Term } from "./terms.js";
import { requireBool, requireComparable, requireNumber, typeOfArithmetic, typeOfBranches } from "./types.js";

/** Where an expression stands. */
export interface Setting {
  /** A `LET` is checked once by itself, where nothing is known of its uses. */
  readonly place: "WHERE" | "NODES" | "HAVING" | "aggregate" | "LET";
  /** What each name that may be an argument stands for. */
  readonly cursors: ReadonlyMap<string, Cursor>;
  readonly nodeVariables: ReadonlySet<string>;
  readonly pathCount: number;
  /** Gathers the paths that are written. */
  readonly written: Set<number>;
  /** The call in the query through which a definition is being expanded. */
  readonly via?: Tree.Call;
}

export function scopeOf({ written, pathCount }: Setting): number[] {
  return written.size > 0 ? [...written].sort((a, b) => a - b) : Array.from({ length: pathCount }, (_, path) => path);
}

export function constant(value: Scalar, span: Span): Term {
  return { kind: "constant", value, type: typeOf(value), span };
}

function valueOfLiteral(written: string): Scalar {
  if (written === "NULL") return null;
  if (/^\d+$/.test(written)) return BigInt(written);
  if (/^\d/.test(written)) return Number(written);
  return JSON.parse(written.replace(/[^ -\uffff]/g, (control) => JSON.stringify(control).slice(1, -1)));
}

/** A fault that depends on where a definition is used is shown at that use. */
function misplaced(code: string, message: string, span: Span, { via }: Setting, hint?: string): never {
  return reject(code, via ? `${message} (in this use of \`${via.name.text}\`)` : message, via?.span ?? span, hint);
}

const FOREIGN_AGGREGATE = /^(?:COUNT|AVG|LENGTH|count|avg)$/;

/** Definitions can double a term, or deepen it, at each step. */
const MOST_PARTS = 200_000;
const MOST_DEPTH = 400;

/** Checks the expressions and patterns of one statement, and puts each definition in the place of its calls. */
export class Expander {
  /** By the offset of their place. */
  readonly warnings = new Map<number, Diagnostic>();
  private parts = 0;
  private depth = 0;

  constructor(
    private readonly view: GraphView,
    private readonly definitions: Definitions,
  ) {}

  term(expression: Tree.Expression, setting: Setting): Term {
    const { span } = expression;
    const part = (operand: Tree.Expression): Term => this.term(operand, setting);
    this.descend(span, setting);
    const term = match<Tree.Expression, Term>(expression)
      .with({ kind: "constant" }, ({ written }) => constant(valueOfLiteral(written), span))
      .with({ kind: "call" }, (call) => this.call(call, setting))
      .with({ kind: "brackets" }, ({ operand }) => part(operand))
      .with({ kind: P.union("minus", "NOT") }, ({ kind, operand }) => {
        const inner = kind === "NOT" ? requireBool(part(operand), "`NOT`") : requireNumber(part(operand), "-");
        return { kind, operands: [inner], type: kind === "NOT" ? "Bool" : inner.type, span };
      })
      .with({ kind: P.union("sum", "product") }, ({ operand, links }) => {
        const operands = [operand, ...links.map((link) => link.operand)].map(part);
        const operators = links.map((link) => link.operator);
        return { kind: "arithmetic", operators, operands, type: typeOfArithmetic(operators, operands), span };
      })
      .with({ kind: P.union("AND", "OR") }, ({ kind, operands }) => {
        return {
          kind,
          operands: operands.map((operand) => requireBool(part(operand), `\`${kind}\``)),
          type: "Bool",
          span,
        };
      })
      .with({ kind: "comparison" }, ({ operator, operands }) => {
        const [left, right] = operands.map(part);
        requireComparable(operator, left, right, span);
        return { kind: "comparison", operator, operands: [left, right], type: "Bool", span };
      })
      .with({ kind: "IF" }, ({ operands }) => {
        const [test, yes, no] = operands.map(part);
        return {
          kind: "IF",
          operands: [requireBool(test, "`IF`"), yes, no],
          type: typeOfBranches(yes, no, span),
          span,
        };
      })
      .with({ kind: "aggregate" }, ({ operator, operand }) => this.aggregate(operator, operand, span, setting))
      .exhaustive();
    this.depth--;
    return term;
  }

  regex(pattern: Tree.Pattern, setting: Setting): Regex<Term> {
    const test = (term: Term): Regex<Term> => ({ kind: "letter", letter: requireBool(term) });
    this.descend(pattern.span, setting);
    const regex = match<Tree.Pattern, Regex<Term>>(pattern)
      .with({ kind: "any" }, ({ span }) => test(constant(true, span)))
      .with({ kind: "test" }, ({ condition }) => test(this.term(condition, setting)))
      .with({ kind: "star" }, ({ operand }) => ({ kind: "repeat", body: this.regex(operand, setting), min: 0 }))
      .with({ kind: P.union("sequence", "choice") }, ({ kind, items }) => {
        return { kind, parts: items.map((item) => this.regex(item, setting)) };
      })
      .with({ kind: "call" }, (call) => {
        const meaning = this.definitions.find(call.name);
        if (meaning?.kind !== "regex") return test(this.call(call, setting));
        return this.regex(meaning.pattern, this.inside(meaning, call, setting));
      })
      .exhaustive();
    this.depth--;
    return regex;
  }

  private descend(span: Span, { via }: Setting): void {
    if (++this.depth > MOST_DEPTH)
      reject(
        "NestingTooDeep",
        `with each LET expanded, this is nested more than ${MOST_DEPTH} levels deep`,
        via?.span ?? span,
      );
    if (++this.parts > MOST_PARTS)
      reject(
        "LimitReached",
        `with each LET expanded, the statement passes the limit of ${MOST_PARTS} parts`,
        via?.span ?? span,
      );
  }

  private aggregate(fold: Tree.Fold, expression: Tree.Expression, span: Span, setting: Setting): Term {
    const { place } = setting;
    if (place === "aggregate")
      misplaced("NestedAggregation", `\`${fold}\` cannot stand in another aggregate`, span, setting);
    if (place === "WHERE" || place === "NODES") {
      const hint = "an aggregate belongs in HAVING, MINIMIZE or MAXIMIZE";
      misplaced("InvalidAggregation", `the aggregate \`${fold}\` cannot stand in ${place}`, span, setting, hint);
    }
    const inner: Setting = { ...setting, place: "aggregate", written: new Set() };
    const operand = requireNumber(this.term(expression, inner), fold);
    const type = fold === "SUM" && operand.type === "NULL" ? "Int" : operand.type;
    return { kind: "aggregate", fold, operands: [operand], scope: scopeOf(inner), type, span };
  }

  private call(call: Tree.Call, setting: Setting): Term {
    const { name, span } = call;
    const meaning = this.definitions.find(name);
    if (meaning?.kind === "regex")
      reject("InvalidArgumentType", `\`${name.text}\` is a regular expression, so it cannot be used as a value`, span);
    if (meaning?.kind === "value")
      return { ...this.term(meaning.expression, this.inside(meaning, call, setting)), span, definition: name.text };
    const args = this.cursorsOf(call, meaning ? [meaning.parameters.length] : [1, 2], setting);
    if (setting.place === "HAVING") {
      const hint =
        !meaning && FOREIGN_AGGREGATE.test(name.text)
          ? "the aggregates are SUM, MAX and MIN, and `SUM(1)` counts the nodes of a path"
          : "it has a value at each position, so put it in SUM, MAX or MIN, or test it in WHERE";
      misplaced(
        "InvalidAggregation",
        `\`${name.text}\` cannot stand outside an aggregate in HAVING or an objective`,
        span,
        setting,
        hint,
      );
    }
    if (meaning) return { kind: "subquery", name: name.text, query: meaning.query, args, type: "Bool", span };
    const property = this.view.property(args.length === 1 ? "node" : "edge", name.text);
    if (!property.exists && this.view.graph.nodes.count > 0) this.warnOfAbsence(call);
    return { kind: "property", name: name.text, property, args, type: property.type, span };
  }

  private warnOfAbsence({ name: { text, span }, args }: Tree.Call): void {
    const [element, other] = args.length === 1 ? (["node", "edge"] as const) : (["edge", "node"] as const);
    const path = args[0].name.text;
    const hint = this.view.property(other, text).exists
      ? `${other}s have it: write \`${text}(${other === "edge" ? `${path}, '${path}` : path})\``
      : didYouMean(text, [...this.view.propertyNames(element), ...this.definitions.names()]);
    const problem = { code: "UnknownAttribute", message: `no ${element} has \`${text}\`, so it is always NULL`, hint };
    this.warnings.set(span.start, diagnose("type", problem, span, "warning"));
  }

  private inside({ parameters }: Meaning, call: Tree.Call, setting: Setting): Setting {
    const args = this.cursorsOf(call, [parameters.length], setting);
    return { ...setting, cursors: new Map(parameters.map((name, at) => [name, args[at]])), via: setting.via ?? call };
  }

  private cursorsOf({ name, args, span }: Tree.Call, counts: readonly number[], setting: Setting): Cursor[] {
    if (!counts.includes(args.length)) {
      const wanted = `${counts.join(" or ")} argument${counts.at(-1) === 1 ? "" : "s"}`;
      reject("InvalidNumberOfArguments", `\`${name.text}\` takes ${wanted}, but has ${args.length}`, span);
    }
    return args.map((argument) => {
      const cursor = setting.cursors.get(argument.name.text) ?? rejectArgument(argument.name, setting);
      if (argument.primed && cursor.primed)
        misplaced(
          "InvalidArgumentType",
          `the primed \`'${cursor.name}\` cannot take a second prime`,
          argument.span,
          setting,
        );
      setting.written.add(cursor.path);
      return argument.primed ? { ...cursor, primed: true } : cursor;
    });
  }
}

function rejectArgument({ text, span }: Tree.Name, { cursors, nodeVariables }: Setting): never {
  if (nodeVariables.has(text)) {
    const hint = "test a path's first node with `(…).*`, and its last with `.*(…)`";
    reject("VariableTypeConflict", `\`${text}\` is a node variable, but an argument here must be a path`, span, hint);
  }
  const hint = didYouMean(text, cursors.keys()) ?? "declare it after SUCH THAT, or as a parameter of the LET";
  return reject("UndefinedVariable", `the path \`${text}\` is not declared`, span, hint);
}
