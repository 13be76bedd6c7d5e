import { lettersOf, weightRange } from "@minigql/automata/internal";
import type { Statistics } from "@minigql/graph";
import {
  type Connection,
  type PathSearch,
  someInstruction,
  type Term,
  type TypedBlock,
} from "@minigql/typechecker/internal";

export type Labels = Connection["labels"];
type Element = "node" | "edge";

/** The guess for how many rows an instruction creates on, once there can be more than one. */
const MANY_ROWS = 1000;
const GUESSED_PATH_LENGTH = 4;
/** What passes no value of a sample is taken to pass this much of one. */
const UNSEEN = 0.25;

type Amount = bigint | number;

const RANGE_TESTS = new Map<string, (value: Amount, limit: Amount) => boolean>([
  ["<", (value, limit) => value < limit],
  ["<=", (value, limit) => value <= limit],
  [">", (value, limit) => value > limit],
  [">=", (value, limit) => value >= limit],
]);

function isNumber(value: unknown): value is Amount {
  return typeof value === "bigint" || typeof value === "number";
}
const SINGLE_ROW_KINDS: readonly string[] = ["CreateNode", "CreateEdge", "SetAttribute", "Bind", "Where"];

/** The labels that everything which fits the expression has. */
function requiredLabels(labels: Labels): string[] {
  if (labels?.kind === "label") return [labels.name];
  return labels?.kind === "and" ? labels.operands.flatMap(requiredLabels) : [];
}

/** Guesses at sizes, from the statistics and from what the statement itself creates. */
export class Estimates {
  private readonly created: Record<Element, Map<string | undefined, number>> = { node: new Map(), edge: new Map() };
  private readonly distinct = new Map<string, number>();

  constructor(
    private readonly statistics: Statistics,
    block: TypedBlock,
  ) {
    let rows = 1;
    someInstruction(block, (instruction) => {
      if (!SINGLE_ROW_KINDS.includes(instruction.kind)) rows = MANY_ROWS;
      if (instruction.kind === "CreateNode") this.noteCreation("node", instruction.labels, rows);
      if (instruction.kind === "CreateEdge") this.noteCreation("edge", [instruction.label], rows);
      return false;
    });
  }

  /** Never less than 1, so that products keep telling plans apart. */
  count(element: Element, labels: Labels): number {
    if (labels?.kind === "or") return labels.operands.reduce((sum, operand) => sum + this.count(element, operand), 0);
    return this.countWith(element, this.rarestLabel(element, labels));
  }

  /** How many rows an edge or a path makes from one node with these labels. */
  reach(link: Connection | PathSearch, from: Labels): number {
    const degree = ({ labels, direction }: Pick<Connection, "labels" | "direction">): number =>
      (this.count("edge", labels) * (direction === "either" ? 2 : 1)) / this.count("node", from);
    if (!("route" in link)) return degree(link);
    const degrees = lettersOf(link.route).flatMap(({ hops }) => hops.map(degree));
    const [, longest] = weightRange(link.route, ({ hops }) => hops.length);
    return Math.max(2, ...degrees) ** Math.min(longest, GUESSED_PATH_LENGTH);
  }

  /** The label to scan for the elements that fit. */
  rarestLabel(element: Element, labels: Labels): string | undefined {
    return requiredLabels(labels).sort(
      (left, right) => this.countWith(element, left) - this.countWith(element, right),
    )[0];
  }

  /** The share of the nodes that have any one value of the attribute. */
  shareWithValue(labels: Labels, attribute: string): number {
    const label = this.rarestLabel("node", labels);
    const identity = JSON.stringify([label, attribute]);
    const distinct = this.distinct.get(identity) ?? this.statistics.distinctValues("node", label, attribute);
    this.distinct.set(identity, distinct);
    return 1 / (distinct + (this.created.node.get(label) ?? 0));
  }

  /** The share of the nodes that pass `node.attribute < number` or its like, judged by a sample. */
  shareInRange(labels: Labels, condition: Term): number | undefined {
    const [read, bound] = condition.args;
    const test =
      condition.kind === "chain" && condition.operators.length === 1
        ? RANGE_TESTS.get(condition.operators[0])
        : undefined;
    if (!test || read.kind !== "attribute" || bound.kind !== "constant" || !isNumber(bound.value)) return undefined;
    const limit = bound.value;
    const sample = this.statistics.sample?.(this.rarestLabel("node", labels), read.name) ?? [];
    const passing = sample.filter((value) => isNumber(value) && test(value, limit)).length;
    return sample.length > 0 ? Math.max(passing, UNSEEN) / sample.length : undefined;
  }

  private countWith(element: Element, label: string | undefined): number {
    return Math.max(1, this.statistics.count(element, label) + (this.created[element].get(label) ?? 0));
  }

  private noteCreation(element: Element, labels: readonly string[], rows: number): void {
    const counts = this.created[element];
    for (const label of [undefined, ...labels]) counts.set(label, (counts.get(label) ?? 0) + rows);
  }
}
