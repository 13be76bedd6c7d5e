import type { Variable } from "@minigql/typechecker";
import type { Estimates, Labels } from "../estimates.js";
import type { Step } from "../plan.js";
import { Draft } from "./draft.js";
import type { Candidate, ConnectionPart, NodePart, Part, Pattern } from "./pattern.js";

/** Up to this many nodes, each is tried as the start. */
const MOST_STARTS = 12;
/** The share of rows that a condition keeps, where nothing better is known. */
const DEFAULT_SHARE = 0.3;
/** A node that multiplies the rows by no more than this is scanned first, even if an edge leads to it. */
const CHEAP_SCAN = 1.5;
const GUESSED_LIST_LENGTH = 10;

/** One way to go on. The figures are per row that goes in. */
interface Move {
  /** Rows made. */
  readonly made: number;
  /** Rows left once the conditions on what it binds have been tested. */
  readonly kept: number;
  /** What it costs, where that is more than the rows made. */
  readonly work?: number;
  readonly take: () => void;
  /** The condition that `made` has taken account of. */
  readonly lookup?: Candidate;
}

/** Orders one pattern greedily: at each point the move that leaves the fewest rows. */
class GreedySearch {
  readonly draft: Draft;
  /** The rows that all its steps make together. */
  cost = 0;
  private rows = 1;

  constructor(
    private readonly pattern: Pattern,
    private readonly estimates: Estimates,
    start?: NodePart,
  ) {
    this.draft = new Draft(pattern);
    this.draft.applyReady();
    if (start) this.take(this.scan(start));
    while (!this.draft.isComplete)
      this.take(this.moves().reduce((best, move) => (move.kept < best.kept ? move : best)));
  }

  private take(move: Move): void {
    move.take();
    this.cost += this.rows * (move.work ?? move.made);
    this.rows *= move.made;
    for (const condition of this.draft.applyReady()) this.rows *= this.share(condition, move.lookup);
  }

  private moves(): Move[] {
    const { draft, pattern } = this;
    const connections = pattern.connections.filter(
      (part) => draft.isWaiting(part) && draft.isReady(part) && this.isAnchored(part),
    );
    const scans = [...pattern.nodes.values()].filter((part) => draft.isWaiting(part)).map((part) => this.scan(part));
    const cheap = scans.filter((move) => move.made <= CHEAP_SCAN);
    if (cheap.length > 0) return cheap;
    return connections.length > 0 ? connections.map((part) => this.connection(part)) : scans;
  }

  private isAnchored(part: ConnectionPart): boolean {
    const { start, end } = this.draft.boundEnds(part);
    return start || end || (part.instruction.kind === "MatchEdge" && part.instruction.use === "given");
  }

  private labelsOf({ slot }: Variable): Labels {
    return this.pattern.nodes.get(slot)?.instruction.labels;
  }

  private lookupShare(node: Variable, { attribute, many, key }: Candidate): number {
    const labels = this.labelsOf(node);
    const each =
      attribute === undefined
        ? 1 / this.estimates.count("node", labels)
        : this.estimates.shareWithValue(labels, attribute);
    return Math.min(1, each * (many ? (key.kind === "list" ? key.args.length : GUESSED_LIST_LENGTH) : 1));
  }

  private bestLookup(node: Variable): { lookup: Candidate; share: number } | undefined {
    return this.pattern
      .lookupsFor(node.slot)
      .filter((lookup) => this.draft.areBound(lookup.needs))
      .map((lookup) => ({ lookup, share: this.lookupShare(node, lookup) }))
      .sort((left, right) => left.share - right.share)[0];
  }

  private share({ instruction, needs }: Part, used: Candidate | undefined): number {
    if (
      instruction.kind !== "Where" ||
      instruction.condition === used?.condition ||
      instruction.condition.kind === "distinctEdges"
    )
      return 1;
    for (const slot of needs) {
      const node = this.pattern.nodes.get(slot)?.instruction.node;
      const lookup = this.pattern.lookupsFor(slot).find(({ condition }) => condition === instruction.condition);
      if (node && lookup) return this.lookupShare(node, lookup);
    }
    return DEFAULT_SHARE;
  }

  private scan(part: NodePart): Move {
    const { node, labels } = part.instruction;
    const best = this.bestLookup(node);
    const made = this.estimates.count("node", labels) * (best?.share ?? 1);
    const lookup = best && { attribute: best.lookup.attribute, key: best.lookup.key, many: best.lookup.many };
    const take = (): void => this.draft.scan(part, this.estimates.rarestLabel("node", labels), lookup);
    return { made, kept: made, take, lookup: best?.lookup };
  }

  private connection(part: ConnectionPart): Move {
    const { instruction } = part;
    const take = (): void => this.draft.connect(part);
    if (instruction.kind === "MatchEdge" && instruction.use === "given") return { made: 1, kept: 0, take };
    const bound = this.draft.boundEnds(part);
    const [near, far] = bound.start ? [instruction.start, instruction.end] : [instruction.end, instruction.start];
    const reached = this.estimates.reach(instruction, this.labelsOf(near));
    if (!bound.start || !bound.end) return { made: reached, kept: reached * (this.bestLookup(far)?.share ?? 1), take };
    const joined = Math.min(1, reached / this.estimates.count("node", this.labelsOf(far)));
    // A search costs the same whether or not its far end is known.
    return { made: joined, kept: joined, work: instruction.kind === "MatchPath" ? reached : 1, take };
  }
}

/** The steps that follow the edges from the start that promises the least work. */
export function cheapestOrder(pattern: Pattern, estimates: Estimates): Step[] {
  const starts = pattern.nodes.size > 1 && pattern.nodes.size <= MOST_STARTS ? [...pattern.nodes.values()] : [];
  const searches = [undefined, ...starts].map((start) => new GreedySearch(pattern, estimates, start));
  return searches.reduce((best, search) => (search.cost < best.cost ? search : best)).draft.steps;
}

/** The steps of the naive meaning. */
export function writtenOrder(pattern: Pattern, estimates: Estimates): Step[] {
  const draft = new Draft(pattern);
  for (const part of pattern.parts) {
    const { instruction } = part;
    if (instruction.kind === "MatchNode")
      draft.scan(part as NodePart, estimates.rarestLabel("node", instruction.labels));
    else if (instruction.kind === "Where" || instruction.kind === "Bind") draft.apply(part);
    else draft.connect(part as ConnectionPart);
  }
  return draft.steps;
}
