import { createRequire } from "node:module";
import { type Gauge, MEGABYTE } from "../reading.js";

/** V8 counts its space for young objects into the limit, but nothing can stay there. */
const YOUNG_SPACE = 48 * MEGABYTE;

type Collector = NodeJS.GCFunction;

let load: NodeJS.Require | undefined;
let v8: typeof import("node:v8") | undefined;
let collect: Collector | undefined;

/** Most runs are over before they ask, and so never pay for loading these. */
function builtIn<Module>(name: string): Module {
  load ??= createRequire(process.execPath);
  return load(name);
}

function engine(): typeof import("node:v8") {
  v8 ??= builtIn<typeof import("node:v8")>("node:v8");
  return v8;
}

/** V8 gives its collector only to a context that is made while the flag is on. */
function collector(): Collector {
  if (globalThis.gc) return globalThis.gc;
  engine().setFlagsFromString("--expose-gc");
  const found: Collector = builtIn<typeof import("node:vm")>("node:vm").runInNewContext("gc");
  engine().setFlagsFromString("--no-expose-gc");
  return found;
}

export const gauge: Gauge = {
  read() {
    const { used_heap_size: heap, heap_size_limit: limit, external_memory: buffers } = engine().getHeapStatistics();
    return { heap, heapLimit: Math.max(limit - YOUNG_SPACE, limit / 4), buffers };
  },
  collectGarbage() {
    collect ??= collector();
    // Buffers are freed in the background, which the second collection waits for.
    collect();
    collect({ type: "minor" });
  },
  machineBytes() {
    const total = builtIn<typeof import("node:os")>("node:os").totalmem();
    return Math.min(total, process.constrainedMemory?.() || total);
  },
};
