import type { EdgePattern, Expression, NodePattern, Pattern, Step } from "@minigql/parser/internal";
import type { Act, Instruction, PathAct, PathGoal, PathSearchAct, VariableName, WrittenStep } from "../instructions.js";
import { expectEdgeToChoose } from "../rules/paths/chosen-path-has-edge.js";
import { expectCostWithCheapest } from "../rules/paths/cost-goes-with-cheapest.js";
import { expectMatchedChoice } from "../rules/paths/only-match-chooses.js";
import { expectMatchedRepetition } from "../rules/patterns/created-has-fixed-length.js";
import { expectNoWhere } from "../rules/patterns/created-has-no-where.js";
import { variablesIn } from "../syntax-walk.js";
import { conditionsOn, conjunctsOf } from "./conditions.js";
import { Emitter } from "./lowering.js";
import { betweenEmptyEnds, isGroup, namesBetweenEnds, namesOfLink, relationBetween, stepOf } from "./path-forms.js";

type MatchPath = Extract<Instruction, { kind: "MatchPath" }>;
type Restrictor = PathSearchAct["restrictor"];

const GOALS: Readonly<Record<NonNullable<Pattern["selector"] | Pattern["shortest"]>, PathGoal>> = {
  any: "shortest",
  all: "allShortest",
  "any shortest": "shortest",
  "all shortest": "allShortest",
  cheapest: "cheapest",
};

/** How the links of one pattern are matched. */
interface Linking {
  /** Absent inside a search. */
  readonly restrictor?: Restrictor;
  /** Whether each link needs a variable, for the path or for telling edges apart. */
  readonly needsNames: boolean;
  readonly shadows?: boolean;
  /** The pattern as it was written, where its ends have been emptied. */
  readonly written?: Pattern;
}

/** The nodes on both sides of a link. */
interface Ends {
  readonly left: VariableName;
  readonly right: VariableName;
  readonly written: WrittenStep;
}

/** The patterns of one clause, or the body of one search. */
class PatternLowering {
  private readonly conditions: Expression[] = [];
  private readonly costs: PathAct["costs"][number][] = [];
  /** Searches that wait for the clause's `where`, and the variables that each binds. */
  private readonly deferred: { search: MatchPath; names: string[] }[] = [];

  constructor(
    private readonly act: Act,
    private readonly out: Emitter,
    private readonly clause?: Pattern["span"],
  ) {}

  clauseOf(patterns: readonly Pattern[], where?: Expression): void {
    const { rules } = this.out.lowering;
    const apart = patterns.filter((pattern) => !pattern.shortest && !pattern.selector && pattern.mode !== "walk");
    const linkCount = apart.reduce((sum, pattern) => sum + pattern.steps.length, 0);
    const keptApart = new Set(this.act === "match" && rules.repeatedEdges === "never" && linkCount > 1 ? apart : []);
    const edges = patterns.flatMap((pattern) => {
      const links = this.pattern(pattern, keptApart.has(pattern));
      return keptApart.has(pattern) ? links : [];
    });
    if (edges.length > 1) this.out.emit({ kind: "DistinctEdges", edges, span: edges[0].span });
    this.finish(where);
  }

  private finish(where?: Expression): void {
    const written = where ? [...this.conditions, where] : this.conditions;
    const conditions = this.deferred.length > 0 ? this.searchUnder(written.flatMap(conjunctsOf)) : written;
    for (const condition of conditions) this.out.emit({ kind: "Where", condition, span: condition.span });
  }

  /** In openCypher, a condition on a `shortestPath` is part of its search. Gives the other conditions. */
  private searchUnder(conditions: readonly Expression[]): Expression[] {
    const others = conditions.filter((condition) => {
      const mentioned = variablesIn(condition);
      const owner = this.deferred.findLast(({ names }) => names.some((name) => mentioned.has(name)));
      owner?.search.search?.conditions.push(condition);
      return !owner;
    });
    for (const { search } of this.deferred) this.out.emit(search);
    return others;
  }

  /** Gives the variables of its links. */
  private pattern(pattern: Pattern, isKeptApart: boolean): VariableName[] {
    const { rules } = this.out.lowering;
    const { variable, mode, span } = pattern;
    const chooser = pattern.selector ?? pattern.shortest;
    expectMatchedChoice(this.act, pattern, this.out.lowering);
    expectCostWithCheapest(pattern, this.out.lowering);
    const restrictor = mode ?? (rules.repeatedEdges === "never" ? "trail" : "walk");
    const isTest =
      rules.anonymousEdge === "tested" && !variable && (chooser || mode) && namesBetweenEnds(pattern).length === 0;
    if (chooser || (isTest && restrictor !== "walk" && pattern.steps.length > 0)) {
      this.choose(pattern, chooser && !(isTest && chooser !== "cheapest") ? GOALS[chooser] : "shortest", restrictor);
      return [];
    }
    const isRestricted = this.act === "match" && (mode === "trail" || mode === "acyclic");
    const { start, edges } = this.chain(pattern, {
      restrictor,
      needsNames: isKeptApart || isRestricted || variable !== undefined,
    });
    const path = variable ?? (mode === "acyclic" ? this.out.lowering.hiddenVariable(span) : undefined);
    if (path) this.out.emit({ kind: "BindPath", variable: path, start, edges, span: path.span });
    if (path && mode === "acyclic") this.out.emit({ kind: "DistinctNodes", path, span });
    if (mode === "trail" && !isKeptApart && edges.length > 1) this.out.emit({ kind: "DistinctEdges", edges, span });
    return edges;
  }

  /** The whole pattern is one search between its two ends. */
  private choose(pattern: Pattern, goal: PathGoal, restrictor: Restrictor): void {
    const { steps, variable, span } = pattern;
    expectEdgeToChoose(pattern, this.out.lowering);
    if (steps.length === 0) return;
    const [start, end] = [this.node(pattern.start, false), this.node(steps[steps.length - 1].node, false)];
    const inside = this.inside(betweenEmptyEnds(steps, span), undefined, { written: pattern });
    const search: MatchPath = {
      kind: "MatchPath",
      start,
      end,
      ...inside,
      search: { goal, restrictor, path: variable, conditions: [] },
      written: steps.length === 1 ? stepOf(pattern, 0) : undefined,
      span,
    };
    if (!pattern.shortest || this.out.lowering.rules.clauseOrder === "free") this.out.emit(search);
    else this.deferred.push({ search, names: [...(variable ? [variable.text] : []), ...namesBetweenEnds(pattern)] });
  }

  private inside(pattern: Pattern, where?: Expression, linking?: Partial<Linking>): Pick<PathAct, "body" | "costs"> {
    const inner = new PatternLowering("match", new Emitter(this.out.lowering));
    inner.chain(pattern, { ...linking, needsNames: true });
    inner.finish(where);
    return { body: inner.out.instructions, costs: inner.costs };
  }

  private chain(pattern: Pattern, linking: Linking): { start: VariableName; edges: VariableName[] } {
    const start = this.node(pattern.start, pattern.steps.length === 0);
    let left = start;
    const edges = pattern.steps.flatMap(({ edge, node }, at) => {
      const ends: Ends = { left, right: this.node(node, false), written: stepOf(linking.written ?? pattern, at) };
      left = ends.right;
      const variable = this.isSearched(edge, linking)
        ? this.quantified(edge, ends, linking)
        : this.edge(edge as EdgePattern, ends, linking);
      return variable ?? [];
    });
    return { start, edges };
  }

  /** A tested edge with a condition is a search too, as no variable holds the edge for a `Where`. */
  private isSearched(link: Step["edge"], { needsNames }: Linking): boolean {
    if (isGroup(link) || link.repetition) return true;
    const isTested =
      this.act === "match" && !needsNames && !link.variable && this.out.lowering.rules.anonymousEdge === "tested";
    return isTested && (link.attributes ?? link.where) !== undefined;
  }

  private quantified(
    link: Step["edge"],
    { left: start, right: end, written }: Ends,
    { restrictor, needsNames }: Linking,
  ): VariableName | undefined {
    const { lowering } = this.out;
    const { span, repetition = { min: 1, max: 1 } } = link;
    expectMatchedRepetition(this.act, link, lowering);
    const inside = isGroup(link)
      ? this.inside(link.group, link.where)
      : this.inside(betweenEmptyEnds([{ edge: { ...link, repetition: undefined }, node: { span } }], span), undefined, {
          shadows: true,
        });
    const own = isGroup(link) ? undefined : link.variable;
    const edges = needsNames && !own && restrictor ? lowering.hiddenVariable(span) : undefined;
    const isTest = lowering.rules.anonymousEdge === "tested" && !needsNames && namesOfLink(link).length === 0;
    const search: PathSearchAct | undefined = restrictor && {
      goal: isTest ? "reach" : "every",
      restrictor,
      edges,
      conditions: [],
    };
    this.out.emit({ kind: "MatchPath", start, end, ...inside, repetition, search, written, span });
    return own ?? edges;
  }

  private node(node: NodePattern, alone: boolean): VariableName {
    const { act, out, clause } = this;
    const { labels, span } = node;
    const variable: VariableName = node.variable ?? out.lowering.hiddenVariable(span);
    const attributes = this.attributesOf(node, variable);
    const isReference = !labels && !attributes && out.boundNodes.has(variable.text);
    const mayBeRefused = alone && act !== "match" && out.lowering.rules.createBoundNode === "error";
    if (!isReference || mayBeRefused)
      out.emit({ kind: "ActOnNode", act, clause, variable, labels, attributes, alone, span });
    out.boundNodes.add(variable.text);
    return variable;
  }

  private edge(
    edge: EdgePattern,
    { left, right, written }: Ends,
    { needsNames, shadows }: Linking,
  ): VariableName | undefined {
    const { act, out, clause } = this;
    const hasConditions = act === "match" && (edge.attributes ?? edge.where) !== undefined;
    const variable =
      edge.variable ?? (needsNames || hasConditions ? out.lowering.hiddenVariable(edge.span) : undefined);
    const attributes = this.attributesOf(edge, variable);
    if (variable && edge.cost) this.costs.push({ edge: variable, value: edge.cost });
    out.emit({
      kind: "ActOnRel",
      ...relationBetween(act, left, edge, right),
      clause,
      variable,
      attributes,
      shadows,
      written,
      span: edge.span,
    });
    return variable;
  }

  /** The attributes to create an element with. Those of a match are noted as conditions instead. */
  private attributesOf(element: NodePattern, variable: VariableName | undefined): Expression | undefined {
    if (this.act !== "match") {
      expectNoWhere(this.act, element, this.out.lowering);
      return element.attributes;
    }
    for (const condition of variable ? conditionsOn(variable, element, this.out.lowering) : [])
      this.conditions.push(condition);
    return undefined;
  }
}

export function lowerPatterns(act: Act, patterns: readonly Pattern[], out: Emitter, where?: Expression): void {
  new PatternLowering(act, out, patterns[0]?.span).clauseOf(patterns, where);
}
