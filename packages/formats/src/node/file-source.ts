import { open, readFile } from "node:fs/promises";
import type { Source } from "../sources/source.js";
import { systemFault } from "./system-fault.js";

const CHUNK_SIZE = 1 << 16;
const BLOCK_SIZE = 1 << 20;

function* chunksOf(bytes: Uint8Array): Iterable<Uint8Array> {
  for (let start = 0; start < bytes.length; start += CHUNK_SIZE) yield bytes.subarray(start, start + CHUNK_SIZE);
}

/** Past its first chunk, which may be all that is wanted, a file is read a block ahead, so that no parser waits. */
async function* readChunks(path: string): AsyncIterable<Uint8Array> {
  const file = await open(path);
  const read = async (size: number): Promise<Uint8Array> => {
    const { buffer, bytesRead } = await file.read(Buffer.allocUnsafe(size));
    return buffer.subarray(0, bytesRead);
  };
  try {
    const first = await read(CHUNK_SIZE);
    yield* chunksOf(first);
    const size = first.length < CHUNK_SIZE ? CHUNK_SIZE : BLOCK_SIZE;
    for (let block = await read(size); block.length > 0; ) {
      const next = read(size);
      // A failure is thrown below, or does not matter because the reader has stopped.
      next.catch(() => undefined);
      yield* chunksOf(block);
      block = await next;
    }
  } finally {
    await file.close();
  }
}

function sourceOf(name: string, read: () => AsyncIterable<Uint8Array>): Source {
  return {
    name,
    async *open() {
      try {
        yield* read();
      } catch (error) {
        throw systemFault(error, "read");
      }
    },
  };
}

export function fileSource(path: string, name = path): Source {
  return sourceOf(name, () => readChunks(path));
}

/** A pipe can be read only once, so its bytes are kept. */
export function pipeSource(path: string): Source {
  let bytes: Promise<Uint8Array> | undefined;
  return sourceOf(path, async function* () {
    bytes ??= readFile(path);
    yield* chunksOf(await bytes);
  });
}
