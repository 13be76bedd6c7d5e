import { Fault } from "@minigql/diagnostics";
import { gauge } from "#gauge";
import { MEGABYTE } from "./reading.js";

/** The rest of the heap is for the collector to work in, and for reporting the error. */
const USABLE_SHARE = 0.65;
/** Garbage is collected only this far beyond a limit, so that work just below the limit does not collect all the time. */
export const TOLERANCE = 1.15;
const BYTES_PER_LOOK = 2 * MEGABYTE;

let unseen = 0;

export function inMegabytes(bytes: number): string {
  return `${Math.round(bytes / MEGABYTE).toLocaleString("en")} MB`;
}

/** Throws unless the heap has room for so many more bytes. */
export function requireHeap(bytes: number): void {
  const { heap, heapLimit } = gauge.read();
  const usable = USABLE_SHARE * heapLimit;
  if (heap + bytes <= TOLERANCE * usable) return;
  if (bytes < usable) gauge.collectGarbage();
  if (gauge.read().heap + bytes <= usable) return;
  const larger = 2 ** Math.ceil(Math.log2(heapLimit / MEGABYTE) + 0.5);
  throw new Fault(
    "MemoryLimitExceeded",
    `this needs more memory than Node's heap of ${inMegabytes(heapLimit)} can give`,
    `hold less at once, or raise the limit with \`NODE_OPTIONS=--max-old-space-size=${larger}\``,
  );
}

/** Announces about so many bytes of strings, lists or objects, and throws if they would not fit. It is cheap enough for each value. */
export function reserve(bytes: number): void {
  unseen += bytes;
  if (unseen < BYTES_PER_LOOK) return;
  unseen = 0;
  requireHeap(bytes);
}
