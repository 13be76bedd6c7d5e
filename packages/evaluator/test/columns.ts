import { NONE, vectorOf } from "@minigql/graph/internal";
import fc from "fast-check";

/** PROPERTY_SCALE=50 makes more cases. */
export const runs = (count) => ({ seed: 6, numRuns: count * Number(process.env.PROPERTY_SCALE ?? 1) });

const LARGEST_UNBOXED = 2n ** 53n - 1n;

export const POOLS = {
  int: [0n, 1n, 2n, -1n, 7n, 300n, 2n ** 31n, 2n ** 32n, LARGEST_UNBOXED, -LARGEST_UNBOXED],
  float: [0, -0, 1, 0.5, -1.5, 7, 2 ** 32, 2 ** 53, Number.MIN_VALUE, -Number.MIN_VALUE, Infinity, -Infinity],
  string: ["", "a", "A", "ab", "b", "ba", " a", "12", "é", "\u{1F600}", "\uFFFD"],
  bool: [true, false],
  mixed: [1n, 1, 2n ** 53n, 2n ** 53n + 1n, 2 ** 53, Number.NaN, "a", true, [1n], [1]],
};

/** Long lists are drawn from a seed, as fast-check takes long to make and to print them. */
export function drawn(pool, size, seed) {
  let state = 1 + (seed % 2147483646);
  return Array.from({ length: size }, () => {
    state = (state * 48271) % 2147483647;
    return pool[state % pool.length];
  });
}

export function poolOf(kinds) {
  return fc.constantFrom(...kinds).chain((kind) => fc.subarray([...POOLS[kind], null], { minLength: 1 }));
}

/** Unboxed if it can be, with strings in a dictionary. */
export function packed(values) {
  if (!values.every((value) => value === null || typeof value === "string")) return vectorOf(values);
  const dictionary = [...new Set(values)].filter((value) => value !== null);
  const data = Int32Array.from(values, (value) => (value === null ? NONE : dictionary.indexOf(value)));
  return { kind: "string", data, dictionary };
}

export const boxed = (data) => ({ kind: "boxed", data });

/** Text that tells 1 from 1.0, and 0.0 from -0.0. */
export function spelled(value) {
  return Array.isArray(value) ? `[${value.map(spelled)}]` : `${typeof value} ${Object.is(value, -0) ? "-0" : value}`;
}
