import type { Statistics, Value } from "@minigql/graph";

/** A plan stays good while no count has changed by more than this factor. */
const MOST_DRIFT = 2;

/** Passes questions on to the statistics, and remembers the answers that a plan rests on. */
export class Assumptions implements Statistics {
  private readonly checks = new Map<string, (now: Statistics) => boolean>();

  constructor(private readonly statistics: Statistics) {}

  count(element: "node" | "edge", label?: string): number {
    const count = this.statistics.count(element, label);
    this.checks.set(label === undefined ? element : `${element}:${label}`, (now) => {
      const ratio = (now.count(element, label) + 1) / (count + 1);
      return ratio <= MOST_DRIFT && ratio >= 1 / MOST_DRIFT;
    });
    return count;
  }

  distinctValues(element: "node" | "edge", label: string | undefined, attribute: string): number {
    return this.statistics.distinctValues(element, label, attribute);
  }

  sample(label: string | undefined, attribute: string): readonly Value[] {
    return this.statistics.sample?.(label, attribute) ?? [];
  }

  endsHaveLabel(relation: string, end: "source" | "target", label: string): boolean {
    return this.certain([relation, end, label], (now) => now.endsHaveLabel?.(relation, end, label) ?? false);
  }

  isLoopFree(relation: string): boolean {
    return this.certain([relation], (now) => now.isLoopFree?.(relation) ?? false);
  }

  holdFor(now: Statistics): boolean {
    for (const check of this.checks.values()) if (!check(now)) return false;
    return true;
  }

  private certain(question: readonly string[], ask: (statistics: Statistics) => boolean): boolean {
    const answer = ask(this.statistics);
    if (answer) this.checks.set(JSON.stringify(question), ask);
    return answer;
  }
}
