import { limitReached, MOST } from "../limits.js";
import type { Targets } from "../totals/goal.js";
import type { Weighing } from "../totals/weighing.js";
import { anyOf, numeral, type Of, Script, sumOf } from "./script.js";

const count = (of: Of, arc: number): string => `${of}${arc}`;

/** The walks from a source to a target, as counts of arcs that are balanced and connected. By Euler, each is a walk. */
export class Flow {
  readonly arcs: number[] = [];
  readonly sources: readonly number[];
  /** By position that leads to a target. */
  private readonly arcsAt = new Map<number, { readonly entering: readonly number[]; readonly leaving: number[] }>();

  constructor(
    private readonly weighing: Weighing,
    readonly targets: Targets,
  ) {
    const { origins, ends, size, sourceCount } = weighing.region;
    const entering = Array.from({ length: size }, (): number[] => []);
    for (let arc = 0; arc < ends.length; arc++) entering[ends.data[arc]].push(arc);
    for (const target of targets) this.arcsAt.set(target, { entering: entering[target], leaving: [] });
    for (const position of this.arcsAt.values()) {
      for (const arc of position.entering) {
        const origin = this.arcsAt.get(origins.data[arc]) ?? { entering: entering[origins.data[arc]], leaving: [] };
        this.arcsAt.set(origins.data[arc], origin);
        origin.leaving.push(arc);
        this.arcs.push(arc);
      }
    }
    if (this.arcs.length > MOST.solverArcs)
      throw limitReached(
        "steps for the solver",
        MOST.solverArcs,
        "narrow the paths with WHERE, or put a small upper bound on a SUM",
      );
    this.sources = [...this.arcsAt.keys()].filter((position) => position < sourceCount);
  }

  /** The names of the counts of `arcs`, and of the flags that choose among `sources` and `targets`. */
  get names(): Record<"counts" | "starts" | "stops", string[]> {
    return {
      counts: this.arcs.map((arc) => count("walk", arc)),
      starts: this.sources.map((source) => `start${source}`),
      stops: this.targets.map((target) => `stop${target}`),
    };
  }

  walks(): Script {
    const script = new Script();
    const { origins } = this.weighing.region;
    const { starts, stops } = this.names;
    const flags = new Set([...starts, ...stops]);
    for (const flag of flags) script.assert(`(<= 0 ${script.declare(flag)} 1)`);
    script.assert(`(= 1 ${sumOf(starts)})`);
    const flag = (name: string): string => (flags.has(name) ? name : "0");
    this.addCounts(script, "walk", (position) => `(- ${flag(`stop${position}`)} ${flag(`start${position}`)})`);

    // Without ranks, counts could go round a cycle that the walk never enters.
    for (const position of this.arcsAt.keys()) script.declare(`rank${position}`, "Real");
    for (const [position, { entering, leaving }] of this.arcsAt) {
      if (leaving.length === 0) continue;
      const entries = entering.map((arc) => `(and (> walk${arc} 0) (< rank${origins.data[arc]} rank${position}))`);
      const isUnused = `(<= ${sumOf(entering.map((arc) => count("walk", arc)))} 0)`;
      script.assert(anyOf([isUnused, `(= 1 ${flag(`start${position}`)})`, ...entries]));
    }
    return script;
  }

  /** Adds cycles among the arcs that the walk takes. */
  addRay(script: Script): void {
    this.addCounts(script, "ray", () => "0");
    for (const arc of this.arcs) script.assert(`(=> (> ${count("ray", arc)} 0) (> ${count("walk", arc)} 0))`);
  }

  private addCounts(script: Script, of: Of, surplusAt: (position: number) => string): void {
    const total = (arcs: readonly number[]): string => sumOf(arcs.map((arc) => count(of, arc)));
    for (const arc of this.arcs) script.assert(`(>= ${script.declare(count(of, arc))} 0)`);
    for (const [position, { entering, leaving }] of this.arcsAt)
      script.assert(`(= (- ${total(entering)} ${total(leaving)}) ${surplusAt(position)})`);
    for (const [slot, weights] of this.weighing.columns.entries()) {
      const terms = this.arcs
        .filter((arc) => weights[arc] !== 0n)
        .map((arc) => `(* ${numeral(weights[arc])} ${count(of, arc)})`);
      script.assert(`(= ${script.declare(`${of}Sum${slot}`)} ${sumOf(terms)})`);
    }
  }
}
