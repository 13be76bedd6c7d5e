import type { Source } from "../sources/source.js";
import { gunzip, isGzip } from "./gzip.js";

/** Enough to tell gzip, UTF-16 and binary data from UTF-8. */
const FIRST_CHUNK = 1024;

export function concatBytes(first: Uint8Array, second: Uint8Array): Uint8Array {
  if (first.length === 0) return second;
  const both = new Uint8Array(first.length + second.length);
  both.set(first);
  both.set(second, first.length);
  return both;
}

async function* withLongStart(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  let start: Uint8Array | undefined = new Uint8Array(0);
  for await (const chunk of chunks) {
    if (!start) yield chunk;
    else if (start.length + chunk.length < FIRST_CHUNK) start = concatBytes(start, chunk);
    else {
      yield concatBytes(start, chunk);
      start = undefined;
    }
  }
  if (start) yield start;
}

/** The source's bytes, unpacked if they are gzip. The first chunk is long enough to judge the file by. */
export async function* readBytes(source: Source): AsyncIterable<Uint8Array> {
  const chunks = withLongStart(source.open());
  try {
    const { value: first } = await chunks.next();
    const all = (async function* (): AsyncIterable<Uint8Array> {
      yield first;
      yield* chunks;
    })();
    yield* isGzip(first) ? withLongStart(gunzip(all)) : all;
  } finally {
    await chunks.return(undefined);
  }
}
