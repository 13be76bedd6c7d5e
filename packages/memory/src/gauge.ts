import type { Gauge } from "./reading.js";

/** A browser tells nothing that can be relied on, and ends only the page or the worker. */
export const gauge: Gauge = {
  read: () => ({ heap: 0, heapLimit: Number.POSITIVE_INFINITY, buffers: 0 }),
  collectGarbage: () => undefined,
  machineBytes: () => Number.POSITIVE_INFINITY,
};
