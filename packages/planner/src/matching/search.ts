import type { Estimates } from "../analysis/estimates.js";
import { meetsInMiddle } from "../analysis/routes.js";
import type { Step } from "../plan.js";
import { Draft } from "./draft.js";
import { type Move, Moves, type Setting } from "./moves.js";
import type { ConnectionPart, NodePart, Pattern } from "./pattern.js";

/** Up to this many nodes, each is tried as the start. */
const MOST_STARTS = 12;

/** Orders one pattern greedily: at each point the move that leaves the fewest rows. */
class GreedySearch {
  readonly steps: Step[] = [];
  /** The work of all its steps together. */
  cost = 0;
  private readonly draft: Draft;
  private readonly moves: Moves;

  constructor(
    pattern: Pattern,
    setting: Setting,
    private rows: number,
    start?: NodePart,
  ) {
    this.draft = new Draft(pattern, setting.certainties);
    this.moves = new Moves(pattern, this.draft, setting);
    this.applyConditions();
    if (start) this.take(this.moves.scan(start));
    while (!this.draft.isComplete)
      this.take(this.moves.available().reduce((best, move) => (move.kept < best.kept ? move : best)));
  }

  private take(move: Move): void {
    move.take();
    this.cost += this.rows * move.work;
    this.rows *= move.made;
    this.applyConditions(move);
  }

  private applyConditions(after?: Move): void {
    this.noteSteps();
    this.draft.applyReady((condition) => {
      this.rows *= this.moves.share(condition, after?.lookup);
      this.noteSteps();
    });
    this.noteSteps();
  }

  private noteSteps(): void {
    for (const step of this.draft.steps.slice(this.steps.length)) this.steps.push({ ...step, estimate: this.rows });
  }
}

/** The steps that follow the edges from the start that promises the least work, for so many rows going in. */
export function cheapestOrder(pattern: Pattern, setting: Setting, rows: number): Step[] {
  const starts = pattern.nodes.size > 1 && pattern.nodes.size <= MOST_STARTS ? [...pattern.nodes.values()] : [];
  const canMeet = pattern.connections.some(({ instruction }) => meetsInMiddle(instruction));
  const settings = canMeet ? [setting, { ...setting, bindsBothEnds: true }] : [setting];
  const searches = settings.flatMap((tried) =>
    [undefined, ...starts].map((start) => new GreedySearch(pattern, tried, rows, start)),
  );
  return searches.reduce((best, search) => (search.cost < best.cost ? search : best)).steps;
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
