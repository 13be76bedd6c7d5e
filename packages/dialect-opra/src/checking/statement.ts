import { type Diagnostic, didYouMean } from "@minigql/diagnostics";
import { reject } from "@minigql/dialect/internal";
import type * as Tree from "../syntax/tree.js";
import type { GraphView } from "../values/graph-view.js";
import { Definitions, type Meaning, requireDistinct } from "./definitions.js";
import { Expander, type Setting, scopeOf } from "./expander.js";
import { asPattern, firstFactor, withoutBrackets } from "./reread.js";
import type { Column, Constraint, Query } from "./terms.js";
import { requireBool, requireNumber } from "./types.js";

const textOf = ({ text }: Tree.Name): string => text;

function settingFor(place: Setting["place"], paths: readonly string[], nodeVariables: readonly string[] = []): Setting {
  const cursors = new Map(paths.map((name, path) => [name, { path, name, primed: false }]));
  return { place, cursors, nodeVariables: new Set(nodeVariables), pathCount: paths.length, written: new Set() };
}

function checkVariables(
  { declarations, paths, where, having, objective }: Tree.Query,
  nodes: readonly Tree.Name[],
): void {
  requireDistinct(
    declarations.map(({ name }) => name),
    "path",
  );
  const declared = new Set(declarations.map(({ name }) => name.text));
  const both =
    nodes.find(({ text }) => declared.has(text)) ?? paths.find((path) => nodes.some(({ text }) => text === path.text));
  if (both) {
    const hint = "NODES takes the ends of paths, and PATHS the paths";
    reject("VariableTypeConflict", `\`${both.text}\` is used both as a node and as a path`, both.span, hint);
  }
  const hint = "declare one: `SUCH THAT p: x -> y`";
  for (const { text, span } of paths)
    if (!declared.has(text))
      reject("UndefinedVariable", `the path \`${text}\` is not declared`, span, didYouMean(text, declared) ?? hint);
  const first = where.at(0) ?? having.at(0) ?? objective;
  if (first && declared.size === 0) {
    const clause = where.length > 0 ? "WHERE" : having.length > 0 ? "HAVING" : objective?.kind;
    reject("UndefinedVariable", `${clause} is about paths, but the query has no path`, first.span, hint);
  }
}

class StatementChecker {
  readonly expander: Expander;
  private readonly definitions: Definitions;

  constructor(declarations: readonly Tree.Definition[], view: GraphView) {
    this.definitions = new Definitions(declarations.map(({ name }) => name));
    this.expander = new Expander(view, this.definitions);
    for (const definition of declarations) this.definitions.define(definition.name, this.meaningOf(definition));
  }

  /** The answer of a LET's query is the assignments of its parameters. */
  query(syntax: Tree.Query, parameters?: readonly Tree.Name[]): Query {
    const { expander } = this;
    const { declarations, objective, span } = syntax;
    const named = syntax.nodes.map(({ name }) => name);
    const nodes = [...(parameters ?? []), ...named, ...declarations.flatMap(({ from, to }) => [from, to])];
    checkVariables(syntax, nodes);
    const paths = declarations.map(({ name, from, to }) => ({ name: name.text, from: from.text, to: to.text }));
    const pathNames = paths.map(({ name }) => name);
    const having = settingFor("HAVING", pathNames, nodes.map(textOf));
    const constraintOf = (pattern: Tree.Pattern): Constraint => {
      const setting: Setting = { ...having, place: "WHERE", written: new Set() };
      return { regex: expander.regex(pattern, setting), scope: scopeOf(setting) };
    };
    return {
      span,
      returned: [...new Set((parameters ?? named).map(textOf))],
      columns: syntax.nodes.map((item) => this.column(item)),
      paths,
      shownPaths: syntax.paths.map(({ text }) => pathNames.indexOf(text)),
      where: syntax.where.map(constraintOf),
      having: syntax.having.map((item) => requireBool(expander.term(item, having), "HAVING")),
      objective: objective && {
        maximizes: objective.kind === "MAXIMIZE",
        term: requireNumber(expander.term(objective.operand, having), objective.kind),
      },
    };
  }

  private column({ function: applied, name, span }: Tree.Item): Column {
    if (!applied) return { title: name.text, variable: name.text };
    const call: Tree.Call = {
      kind: "call",
      name: applied,
      args: [{ kind: "argument", name, primed: false, span }],
      span,
    };
    const term = this.expander.term(call, settingFor("NODES", [name.text]));
    return { title: `${applied.text}(${name.text})`, variable: name.text, term };
  }

  private meaningOf({ name, parameters: names, body }: Tree.Definition): Meaning {
    requireDistinct(names, "parameter");
    const parameters = names.map(textOf);
    if (body.kind === "MATCH") {
      const extra = body.paths.at(0) ?? body.objective;
      const message = `the query of the LET \`${name.text}\` is a test, so it cannot have ${body.paths.length > 0 ? "PATHS" : body.objective?.kind}`;
      if (extra) reject("InvalidClauseComposition", message, extra.span);
      return { kind: "query", parameters, query: this.query(body, names) };
    }
    const setting = settingFor("LET", parameters);
    if (body.kind === "value" && !this.readsAsPattern(body.expression, setting)) {
      this.expander.term(body.expression, setting);
      return { kind: "value", parameters, expression: body.expression };
    }
    const pattern = body.kind === "value" ? asPattern(body.expression) : body.pattern;
    this.expander.regex(pattern, { ...setting, place: "WHERE" });
    return { kind: "regex", parameters, pattern };
  }

  private readsAsPattern(expression: Tree.Expression, setting: Setting): boolean {
    const factor = firstFactor(expression);
    const first = factor ?? withoutBrackets(expression);
    if (first.kind === "call" && this.definitions.find(first.name)?.kind === "regex") return true;
    return factor !== undefined && this.expander.term(factor, setting).type === "Bool";
  }
}

/** Throws a `QueryError` at the first mistake. */
export function checkStatement(
  { declarations, body }: Tree.Statement,
  view: GraphView,
): { query: Query; warnings: Diagnostic[] } {
  const checker = new StatementChecker(declarations, view);
  return { query: checker.query(body), warnings: [...checker.expander.warnings.values()] };
}
