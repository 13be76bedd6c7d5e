import type { Variable } from "@minigql/typechecker/internal";
import type { Certainties } from "../analysis/certainties.js";
import type { Demand } from "../analysis/demand.js";
import type { Estimates, Labels } from "../analysis/estimates.js";
import { meetsInMiddle } from "../analysis/routes.js";
import { countingOf } from "./counting.js";
import type { Draft } from "./draft.js";
import type { Candidate, ConnectionPart, EdgePart, NodePart, Part, Pattern } from "./pattern.js";

/** The share of rows that a condition keeps, where nothing better is known. */
const DEFAULT_SHARE = 0.3;
/** A node that multiplies the rows by no more than this is scanned first, even if an edge leads to it. */
const CHEAP_SCAN = 1.5;
const GUESSED_LIST_LENGTH = 10;
/** Looking at an edge without making a row of it costs this share of a row. */
const LOOK = 0.25;

/** What the order of a pattern is chosen by. */
export interface Setting {
  readonly estimates: Estimates;
  readonly certainties: Certainties;
  readonly demand: Demand;
  /** Takes the counts, where the demand is for counts. */
  readonly weight: Variable;
  /** Whether to bind both ends of a path before searching, where it can then be sought from both. */
  readonly bindsBothEnds?: boolean;
}

/** One way to go on. The figures are per row that goes in. */
export interface Move {
  /** Rows made. */
  readonly made: number;
  /** Rows left once the conditions on what it binds have been tested. */
  readonly kept: number;
  readonly work: number;
  readonly take: () => void;
  /** The condition that `made` has taken account of. */
  readonly lookup?: Candidate;
}

function isPlainEdge(part: ConnectionPart): part is EdgePart {
  return part.instruction.kind === "MatchEdge" && part.instruction.use !== "given";
}

/** The ways in which a draft can go on, with a guess at what each brings. */
export class Moves {
  constructor(
    private readonly pattern: Pattern,
    private readonly draft: Draft,
    private readonly setting: Setting,
  ) {}

  /** Those worth considering now. */
  available(): Move[] {
    const { draft, pattern } = this;
    const scans = [...pattern.nodes.values()].filter((part) => draft.isWaiting(part)).map((part) => this.scan(part));
    const cheap = scans.filter((move) => move.made <= CHEAP_SCAN);
    if (cheap.length > 0) return cheap;
    const connections = pattern.connections.filter(
      (part) => draft.isWaiting(part) && draft.isReady(part) && this.isAnchored(part),
    );
    return connections.length > 0 ? connections.map((part) => this.follow(part, connections)) : scans;
  }

  scan(part: NodePart): Move {
    const { estimates } = this.setting;
    const { node, labels } = part.instruction;
    const best = this.bestLookup(node);
    const made = estimates.count("node", labels) * (best?.share ?? 1);
    const lookup = best && { attribute: best.lookup.attribute, key: best.lookup.key, many: best.lookup.many };
    return {
      made,
      kept: made,
      work: made,
      lookup: best?.lookup,
      take: () => this.draft.scan(part, estimates.rarestLabel("node", labels), lookup),
    };
  }

  /** The share of rows that a condition keeps. */
  share({ instruction, needs }: Part, used: Candidate | undefined): number {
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
    const only = needs.length === 1 ? this.pattern.nodes.get(needs[0]) : undefined;
    return (
      (only && this.setting.estimates.shareInRange(only.instruction.labels, instruction.condition)) ?? DEFAULT_SHARE
    );
  }

  private isAnchored(part: ConnectionPart): boolean {
    const { start, end } = this.draft.boundEnds(part);
    if (this.setting.bindsBothEnds && meetsInMiddle(part.instruction)) return start && end;
    return start || end || (part.instruction.kind === "MatchEdge" && part.instruction.use === "given");
  }

  private labelsOf(node: Variable): Labels {
    const own = this.pattern.nodes.get(node.slot)?.instruction.labels;
    const known = node.type.kind === "node" && node.type.labels?.length === 1 ? node.type.labels[0] : undefined;
    return (
      own ??
      (known === undefined ? undefined : { kind: "label", name: known, span: { start: 0, end: 0, line: 1, column: 1 } })
    );
  }

  private lookupShare(node: Variable, { attribute, many, key }: Candidate): number {
    const { estimates } = this.setting;
    const labels = this.labelsOf(node);
    const each =
      attribute === undefined ? 1 / estimates.count("node", labels) : estimates.shareWithValue(labels, attribute);
    return Math.min(1, each * (many ? (key.kind === "list" ? key.args.length : GUESSED_LIST_LENGTH) : 1));
  }

  private bestLookup(node: Variable): { lookup: Candidate; share: number } | undefined {
    return this.pattern
      .lookupsFor(node.slot)
      .filter((lookup) => this.draft.areBound(lookup.needs))
      .map((lookup) => ({ lookup, share: this.lookupShare(node, lookup) }))
      .sort((left, right) => left.share - right.share)[0];
  }

  /** The far end, how many rows it makes, and the chance that it leads to a given node. */
  private outlook(part: ConnectionPart): { far: Variable; reached: number; chance: number } {
    const { estimates } = this.setting;
    const { instruction } = part;
    const [near, far] = this.draft.boundEnds(part).start
      ? [instruction.start, instruction.end]
      : [instruction.end, instruction.start];
    const reached = estimates.reach(instruction, this.labelsOf(near));
    return { far, reached, chance: Math.min(1, reached / estimates.count("node", this.labelsOf(far))) };
  }

  private follow(part: ConnectionPart, anchored: readonly ConnectionPart[]): Move {
    const { draft, pattern } = this;
    const take = (): void => draft.connect(part);
    if (part.instruction.kind === "MatchEdge" && part.instruction.use === "given")
      return { made: 1, kept: 0, work: 1, take };
    const { far, reached, chance } = this.outlook(part);
    const node = pattern.nodes.get(far.slot);
    // Most searches cost the same whether or not their far end is known.
    const searching = meetsInMiddle(part.instruction) ? Math.sqrt(reached) : reached;
    if (!node || !draft.isWaiting(node))
      return { made: chance, kept: chance, work: isPlainEdge(part) ? 1 : searching, take };
    const share = this.bestLookup(far)?.share ?? 1;
    if (!isPlainEdge(part)) return { made: reached, kept: reached * share, work: reached, take };
    const other = anchored
      .filter(isPlainEdge)
      .find((edge) => edge !== part && this.outlook(edge).far.slot === far.slot);
    const made = other ? reached * this.outlook(other).chance : reached;
    const parts = other ? [part, other] : [part];
    const { demand, weight } = this.setting;
    const counting = demand === "rows" ? undefined : countingOf(far, parts, pattern, draft);
    if (counting) {
      const left = Math.min(1, made);
      return {
        made: left,
        kept: left,
        work: other ? reached * LOOK : LOOK,
        take: () => draft.count(parts, node, counting, demand === "counts" ? weight : undefined),
      };
    }
    if (other)
      return {
        made,
        kept: made * share,
        work: reached * LOOK + made,
        take: () => draft.intersect([part, other], node),
      };
    return { made, kept: made * share, work: Math.max(made, LOOK), take };
  }
}
