import type { Term, TypedStatement, Variable } from "@minigql/typechecker/internal";

function isLength(part: object): boolean {
  const term = part as Term;
  return term.kind === "call" && term.name === "length" && term.args[0].kind === "variable";
}

function addMentions(part: object, counts: Map<number, number>, skips?: (part: object) => boolean): void {
  if ("slot" in part) {
    const { slot } = part as Variable;
    counts.set(slot, (counts.get(slot) ?? 0) + 1);
    return;
  }
  for (const field in part) {
    const inner: unknown = part[field as keyof object];
    if (typeof inner === "object" && inner !== null && field !== "span" && field !== "type" && !skips?.(inner))
      addMentions(inner, counts, skips);
  }
}

/** By slot, how often instructions, steps or terms read or bind a variable, at any depth. */
export function mentionsIn(part: object): Map<number, number> {
  const counts = new Map<number, number>();
  addMentions(part, counts);
  return counts;
}

/** Tells whether anything but a given part of a statement has to do with a variable. */
export class StatementMentions {
  private counts?: Map<number, number>;
  private unmeasured?: Map<number, number>;

  constructor(private readonly statement: TypedStatement) {}

  outside(part: object): (variable: Variable) => boolean {
    const [everywhere, here] = [this.all(), mentionsIn(part)];
    return ({ slot }) => everywhere.get(slot) !== here.get(slot);
  }

  /** Whether, besides the instruction that binds the path, only `length` mentions it. */
  isOnlyMeasured({ slot }: Variable): boolean {
    if (!this.unmeasured) {
      this.unmeasured = new Map();
      addMentions([this.statement.instructions, this.statement.columns ?? []], this.unmeasured, isLength);
    }
    return this.unmeasured.get(slot) === 1;
  }

  /** A rewrite has put another part in the place of one. */
  replace(old: object, fresh: object): void {
    const counts = this.all();
    for (const [slot, count] of mentionsIn(old)) counts.set(slot, (counts.get(slot) ?? 0) - count);
    addMentions(fresh, counts);
  }

  /** A statement that matches nothing never asks. */
  private all(): Map<number, number> {
    this.counts ??= mentionsIn([this.statement.instructions, this.statement.columns ?? []]);
    return this.counts;
  }
}
