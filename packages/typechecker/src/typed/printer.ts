import type { Regex } from "@minigql/automata";
import { printLabels, printName } from "@minigql/parser/internal";
import { match } from "ts-pattern";
import { printType } from "../types/type.js";
import {
  type Action,
  bodiesOf,
  type Connection,
  isMatching,
  type Matching,
  type TypedBlock,
  type TypedStatement,
} from "./instructions.js";
import type { PathSearch, Segment } from "./path-search.js";
import { printTerm, printVariable } from "./print-term.js";
import type { Term, TermOf, Variable } from "./terms.js";

type Part = string | false | undefined;

function arrow({ direction, labels }: Pick<Connection, "direction" | "labels">, edge?: Variable): string {
  const inside = `${edge ? printVariable(edge) : ""}${labels ? `:${printLabels(labels)}` : ""}`;
  return `${direction === "left" ? "<" : ""}-[${inside}]-${direction === "right" ? ">" : ""}`;
}

/** Prints instructions one to a line, with their bodies and the queries inside their terms indented below. */
export abstract class Printer<Body> {
  private subqueries: TermOf<"subquery">[] = [];

  abstract body(body: Body): string[];

  protected abstract subqueryBody(term: TermOf<"subquery">): Body;

  protected term(term: Term): string {
    const collect = (inner: Term): void => {
      if (inner.kind === "subquery") this.subqueries.push(inner);
      else inner.args.forEach(collect);
    };
    collect(term);
    return printTerm(term);
  }

  /** A variable at the place that binds it. */
  protected bound(variable: Variable): string {
    return `${printVariable(variable)}: ${printType(variable.type)}`;
  }

  protected connection({ start, end, ...hop }: Connection, edge?: Variable): string {
    return `(${printVariable(start)}) ${arrow(hop, edge)} (${printVariable(end)})`;
  }

  protected search({ goal, restrictor, start, end, route, path, whole }: PathSearch): Part[] {
    return [
      goal,
      restrictor,
      path && `${printVariable(path)} =`,
      `(${printVariable(start)}) ${this.route(route)} (${printVariable(end)})`,
      whole && `where ${this.term(whole)}`,
    ];
  }

  private route(route: Regex<Segment>): string {
    if (route.kind === "letter") return this.segment(route.letter);
    if (route.kind !== "repeat") return route.parts.map((part) => this.route(part)).join(" ");
    const body = this.route(route.body);
    return `${route.body.kind === "letter" ? body : `(${body})`}{${route.min},${route.max ?? ""}}`;
  }

  private segment({ nodes, hops, conditions, costs, captures }: Segment): string {
    const [first] = hops;
    if (
      hops.length === 1 &&
      conditions.length + costs.length === 0 &&
      captures.every(({ from }) => from === first.edge)
    ) {
      return arrow(first, captures[0]?.from);
    }
    const chain = nodes.map(
      (node, at) => `${at > 0 ? `${arrow(hops[at - 1], hops[at - 1].edge)} ` : ""}(${printVariable(node)})`,
    );
    const terms = [
      ...conditions.map((term) => `where ${this.term(term)}`),
      ...costs.map((term) => `cost ${this.term(term)}`),
    ];
    return `(${[...chain, ...terms].join(" ")})`;
  }

  protected lines(kind: string, parts: readonly Part[], bodies: readonly [string, Body][] = []): string[] {
    const nested = this.subqueries.map((term): [string, Body] => [term.mode, this.subqueryBody(term)]);
    this.subqueries = [];
    const inner = [...nested, ...bodies].flatMap(([title, body]) => {
      const lines = this.body(body);
      return title && lines.length > 0 ? [`${title}:`, ...lines.map((line) => `  ${line}`)] : lines;
    });
    return [[kind, ...parts].filter(Boolean).join(" "), ...inner.map((line) => `  ${line}`)];
  }

  protected action(action: Action<Body>): string[] {
    const titles = action.kind === "Merge" ? ["match", "on match", "otherwise"] : [];
    const title = action.kind === "Union" ? "branch" : "";
    const bodies = bodiesOf(action).map((body, at): [string, Body] => [titles[at] ?? title, body]);
    return this.lines(action.kind, this.actionParts(action), bodies);
  }

  private actionParts(action: Action<Body>): Part[] {
    const term = (value: Term): string => this.term(value);
    const bound = (variables: readonly Variable[]): string =>
      variables.map((variable) => this.bound(variable)).join(", ");
    const by = (keys: readonly Variable[]): Part => keys.length > 0 && `by ${keys.map(printVariable).join(", ")}`;
    const labelled = (labels: readonly string[]): string => labels.map((label) => `:${printName(label)}`).join("");
    return match<Action<unknown>, Part[]>(action)
      .with({ kind: "Bind" }, ({ variable, value }) => [this.bound(variable), "=", term(value)])
      .with({ kind: "Unwind" }, ({ list, item }) => [term(list), "as", this.bound(item)])
      .with({ kind: "Aggregate" }, ({ keys, calls }) => {
        const printed = calls.map(({ name, distinct, args, into }) => {
          return `${this.bound(into)} = ${name}(${distinct ? "distinct " : ""}${args.map(term).join(", ") || "*"})`;
        });
        return [printed.join(", "), by(keys)];
      })
      .with({ kind: "Distinct" }, ({ keys }) => [by(keys)])
      .with({ kind: "Page" }, ({ order, skip, limit }) => [
        order.length > 0 &&
          `by ${order.map((key) => printVariable(key.variable) + (key.descending ? " desc" : "")).join(", ")}`,
        skip && `skip ${term(skip)}`,
        limit && `limit ${term(limit)}`,
      ])
      .with({ kind: "CreateNode" }, ({ node, labels, attributes }) => [
        `(${printVariable(node)}${labelled(labels)})`,
        attributes && term(attributes),
      ])
      .with({ kind: "CreateEdge" }, ({ source, label, target, edge, attributes, once, span }) => [
        this.connection(
          { start: source, end: target, direction: "right", labels: { kind: "label", name: label, span } },
          edge,
        ),
        attributes && term(attributes),
        once && "once",
      ])
      .with({ kind: "SetAttribute" }, ({ subject, name, value }) => [
        `${term(subject)}.${printName(name)} =`,
        term(value),
      ])
      .with({ kind: "SetAttributes" }, ({ subject, value, replace }) => [
        term(subject),
        replace ? "=" : "+=",
        term(value),
      ])
      .with({ kind: "SetLabels" }, ({ subject, labels, present }) => [
        term(subject),
        present ? "add" : "remove",
        labelled(labels),
      ])
      .with({ kind: "Delete" }, ({ target, detach }) => [term(target), detach && "with edges"])
      .with({ kind: "EachRow" }, () => [])
      .with({ kind: "Apply" }, ({ outputs, optional }) => [optional && "optional", bound(outputs)])
      .with({ kind: "Merge" }, { kind: "Union" }, ({ outputs }) => [bound(outputs)])
      .with({ kind: "Call" }, ({ procedure, args, outputs }) => [
        `${procedure}(${args.map(term).join(", ")})`,
        bound(outputs.map((output) => output.into)),
      ])
      .with({ kind: "LoadCsv" }, ({ source, row }) => [term(source), "as", this.bound(row)])
      .with({ kind: "CreateIndex" }, ({ index }) => [index.unique && "unique", printName(index.name)])
      .with({ kind: "DropIndex" }, ({ name }) => [printName(name)])
      .exhaustive();
  }
}

class TypedPrinter extends Printer<TypedBlock> {
  body(block: TypedBlock): string[] {
    return block.flatMap((instruction) =>
      isMatching(instruction)
        ? this.lines(instruction.kind, this.matchingParts(instruction))
        : this.action(instruction),
    );
  }

  statement({ instructions, columns }: TypedStatement): string[] {
    const result = columns?.map(({ name, variable }) => this.bound({ ...variable, name })).join(", ");
    return [...this.body(instructions), ...(result ? [`Result ${result}`] : [])];
  }

  protected subqueryBody(term: TermOf<"subquery">): TypedBlock {
    return term.body;
  }

  private matchingParts(instruction: Matching): Part[] {
    return match<Matching, Part[]>(instruction)
      .with({ kind: "MatchNode" }, ({ node }) => [this.bound(node)])
      .with({ kind: "MatchEdge" }, (edge) => [this.connection(edge, edge.edge), edge.use !== "enumerated" && edge.use])
      .with({ kind: "MatchPath" }, (search) => this.search(search))
      .with({ kind: "Where" }, ({ condition }) => [this.term(condition)])
      .exhaustive();
  }
}

/** The instructions with the type of each variable, and a line with `;` between statements. */
export function printTyped(statements: readonly TypedStatement[]): string {
  return statements
    .map((statement) => statement.transaction ?? new TypedPrinter().statement(statement).join("\n"))
    .join("\n;\n");
}
