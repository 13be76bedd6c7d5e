import type { EdgePattern, Expression, NodePattern, Pattern } from "@minigql/parser";
import type { Act, Instruction, RelAct, VariableName } from "../instructions.js";
import { variablesIn } from "../syntax-walk.js";
import { allOf, conditionsOn, conjunctsOf } from "./conditions.js";
import type { Emitter } from "./lowering.js";

type ShortestPath = Extract<Instruction, { kind: "ShortestPath" }>;

export function relationBetween(act: Act, left: VariableName, edge: EdgePattern, right: VariableName): RelAct {
  const { direction, labels, repetition, variable } = edge;
  const [source, target] = direction === "left" ? [right, left] : [left, right];
  return { act, source, target, variable, labels, direction, repetition };
}

/** The patterns of one clause. */
class PatternLowering {
  private readonly conditions: Expression[] = [];
  private readonly edges: VariableName[] = [];
  private readonly shortestPaths: ShortestPath[] = [];
  private readonly keepsEdgesApart: boolean;

  constructor(
    private readonly act: Act,
    private readonly patterns: readonly Pattern[],
    private readonly out: Emitter,
  ) {
    const edgeCount = patterns.reduce((sum, pattern) => sum + (pattern.shortest ? 0 : pattern.steps.length), 0);
    this.keepsEdgesApart = act === "match" && out.lowering.rules.repeatedEdges === "never" && edgeCount > 1;
  }

  lower(where?: Expression): void {
    const { out, edges } = this;
    for (const pattern of this.patterns) {
      if (pattern.shortest) this.shortest(pattern);
      else this.chain(pattern);
    }
    if (this.keepsEdgesApart) out.emit({ kind: "DistinctEdges", edges, span: edges[0].span });
    const written = where ? [...this.conditions, where] : this.conditions;
    const conditions = this.shortestPaths.length > 0 ? this.searchUnder(written.flatMap(conjunctsOf)) : written;
    for (const condition of conditions) out.emit({ kind: "Where", condition, span: condition.span });
  }

  /** A condition on a shortest path is part of its search. Gives the other conditions. */
  private searchUnder(conditions: readonly Expression[]): Expression[] {
    const others = conditions.filter((condition) => {
      const names = variablesIn(condition);
      const owner = this.shortestPaths.findLast(({ variable, relation }) =>
        [variable, relation.variable].some((name) => name && names.has(name.text)),
      );
      owner?.conditions.push(condition);
      return !owner;
    });
    for (const search of this.shortestPaths) this.out.emit(search);
    return others;
  }

  private chain(pattern: Pattern): void {
    const start = this.node(pattern.start, pattern.steps.length === 0);
    const edges: VariableName[] = [];
    let left = start;
    for (const { edge, node } of pattern.steps) {
      const right = this.node(node, false);
      const relation = this.relation(left, edge, right, pattern.variable !== undefined || this.keepsEdgesApart);
      this.out.emit({ kind: "ActOnRel", ...relation, clause: this.patterns[0].span, span: edge.span });
      if (relation.variable) edges.push(relation.variable);
      left = right;
    }
    for (const edge of edges) this.edges.push(edge);
    const { variable } = pattern;
    if (variable) this.out.emit({ kind: "BindPath", variable, start, edges, span: variable.span });
  }

  private shortest(pattern: Pattern): void {
    const { steps, span } = pattern;
    const { lowering } = this.out;
    if (this.act !== "match" || steps.length !== 1) {
      const message =
        this.act === "match"
          ? "a shortest path has one edge pattern, as in `(a)-[*]->(b)`"
          : "a shortest path cannot be created";
      lowering.report({ code: "InvalidShortestPath", message }, span);
      return;
    }
    const [{ edge, node }] = steps;
    const repeated = { ...edge, repetition: edge.repetition ?? { min: 1, max: 1 } };
    const relation = this.relation(this.node(pattern.start, false), repeated, this.node(node, false), true);
    const variable = pattern.variable ?? lowering.hiddenVariable(span);
    const all = pattern.shortest === "all";
    this.shortestPaths.push({ kind: "ShortestPath", all, variable, relation, conditions: [], span });
  }

  private node(node: NodePattern, alone: boolean): VariableName {
    const { act, out } = this;
    const { labels, span } = node;
    const variable: VariableName = node.variable ?? out.lowering.hiddenVariable(span);
    const attributes = this.attributesOf(node, () => variable);
    const isReference = !labels && !attributes && out.boundNodes.has(variable.text);
    const mayBeRefused = alone && act !== "match" && out.lowering.rules.createBoundNode === "error";
    if (!isReference || mayBeRefused)
      out.emit({ kind: "ActOnNode", act, clause: this.patterns[0].span, variable, labels, attributes, alone, span });
    out.boundNodes.add(variable.text);
    return variable;
  }

  private relation(left: VariableName, edge: EdgePattern, right: VariableName, needsName: boolean): RelAct {
    const { lowering } = this.out;
    const hidden = (): VariableName => lowering.hiddenVariable(edge.span);
    let variable = edge.variable ?? (needsName ? hidden() : undefined);
    const relation = relationBetween(this.act, left, edge, right);
    const isTested = !variable && lowering.rules.anonymousEdge === "tested";
    if (this.act === "match" && (edge.repetition || isTested) && (edge.attributes || edge.where)) {
      const each = edge.variable ?? hidden();
      const conditions = conditionsOn(each, edge, lowering);
      const eachEdge = conditions.length > 0 ? { variable: each, condition: allOf(conditions) } : undefined;
      return { ...relation, variable, eachEdge };
    }
    const attributes = this.attributesOf(edge, () => {
      variable ??= hidden();
      return variable;
    });
    return { ...relation, variable, attributes };
  }

  /** The attributes to create an element with. Those of a match are noted as conditions instead. */
  private attributesOf(element: NodePattern, variable: () => VariableName): Expression | undefined {
    const { lowering } = this.out;
    if (!element.attributes && !element.where) return undefined;
    if (this.act === "match") {
      for (const condition of conditionsOn(variable(), element, lowering)) this.conditions.push(condition);
      return undefined;
    }
    if (element.where) {
      lowering.report(
        { code: "UnexpectedSyntax", message: `a pattern to ${this.act} has no \`where\`` },
        element.where.span,
      );
    }
    return element.attributes;
  }
}

export function lowerPatterns(act: Act, patterns: readonly Pattern[], out: Emitter, where?: Expression): void {
  new PatternLowering(act, patterns, out).lower(where);
}
