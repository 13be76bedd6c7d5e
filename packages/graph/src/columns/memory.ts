/** V8 keeps a typed array up to this size in its own heap, where making one is cheap and taking a view of one is not. */
const MOST_BYTES_IN_HEAP = 64;
const SLAB_BYTES = 1 << 18;

let slab = new ArrayBuffer(0);
let used = 0;

/** The offset of so many zero bytes in the current slab, or nothing if they are better off in a buffer of their own. */
function reserve(bytes: number): number | undefined {
  if (bytes <= MOST_BYTES_IN_HEAP || bytes > SLAB_BYTES / 4) return undefined;
  if (used + bytes > slab.byteLength) {
    slab = new ArrayBuffer(SLAB_BYTES);
    used = 0;
  }
  const offset = used;
  used += (bytes + 7) & ~7;
  return offset;
}

/**
 * Zeros for a short while. A buffer of its own takes microseconds to make, so these share one with their neighbours
 * in time, and keep it alive: copy what is to be kept for long.
 */
export function shortLivedInts(length: number): Int32Array {
  const offset = reserve(4 * length);
  return offset === undefined ? new Int32Array(length) : new Int32Array(slab, offset, length);
}

export function shortLivedFloats(length: number): Float64Array {
  const offset = reserve(8 * length);
  return offset === undefined ? new Float64Array(length) : new Float64Array(slab, offset, length);
}

/** The first items, without a copy where that is cheaper. */
export function firstInts(items: Int32Array, length: number): Int32Array {
  if (length === items.length) return items;
  return 4 * items.length <= MOST_BYTES_IN_HEAP ? items.slice(0, length) : items.subarray(0, length);
}
