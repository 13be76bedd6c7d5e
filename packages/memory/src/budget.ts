import { Fault } from "@minigql/diagnostics";
import { gauge } from "#gauge";
import { inMegabytes, requireHeap, TOLERANCE } from "./heap.js";
import { MEGABYTE } from "./reading.js";

const USUAL_BYTES = 4096 * MEGABYTE;

function inUse(): number {
  const { heap, buffers } = gauge.read();
  return heap + buffers;
}

/** How far one piece of work may make the process grow. */
export class MemoryBudget {
  /** The least that has been in use, as what was there at the start may have been garbage. */
  private base = Number.POSITIVE_INFINITY;

  /** The default is 4 GB, or half of the machine's memory if that is less. */
  constructor(private bytes?: number) {
    if (bytes !== undefined) this.base = inUse();
  }

  /** Throws if the work has outgrown the budget or the heap. */
  check(): void {
    requireHeap(0);
    this.bytes ??= Math.min(USUAL_BYTES, gauge.machineBytes() / 2);
    if (this.growth() <= TOLERANCE * this.bytes) return;
    gauge.collectGarbage();
    if (this.growth() <= this.bytes) return;
    throw new Fault(
      "MemoryLimitExceeded",
      `the query holds more than its limit of ${inMegabytes(this.bytes)}`,
      "hold less at once, or raise the limit with `--max-memory` or the option `maxMemory`",
    );
  }

  private growth(): number {
    const now = inUse();
    this.base = Math.min(this.base, now);
    return now - this.base;
  }
}
