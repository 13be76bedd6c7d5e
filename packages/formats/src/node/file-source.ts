import { open, readFile } from "node:fs/promises";
import type { Source } from "../source.js";
import { systemFault } from "./system-fault.js";

const CHUNK_SIZE = 1 << 16;

async function* readChunks(path: string): AsyncIterable<Uint8Array> {
  const file = await open(path);
  try {
    for (;;) {
      const { buffer, bytesRead } = await file.read(Buffer.allocUnsafe(CHUNK_SIZE));
      if (bytesRead === 0) return;
      yield buffer.subarray(0, bytesRead);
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
    const all = await bytes;
    for (let start = 0; start < all.length; start += CHUNK_SIZE) yield all.subarray(start, start + CHUNK_SIZE);
  });
}
