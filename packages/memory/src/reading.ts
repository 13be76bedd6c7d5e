/** In bytes. Garbage counts until it is collected. */
export interface Reading {
  readonly heap: number;
  /** Beyond it, the runtime ends the process. */
  readonly heapLimit: number;
  /** Typed arrays, which lie outside the heap. */
  readonly buffers: number;
}

export interface Gauge {
  read(): Reading;
  collectGarbage(): void;
  /** What the process may have in all. */
  machineBytes(): number;
}

export const MEGABYTE = 2 ** 20;
