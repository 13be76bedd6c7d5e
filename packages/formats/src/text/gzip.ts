import { Fault } from "@minigql/diagnostics";
import type { Chunks } from "../sources/source.js";

/** Pipes chunks through a web stream, which Node and browsers both have. */
async function* transform(chunks: Chunks, through: CompressionStream | DecompressionStream): AsyncIterable<Uint8Array> {
  const [writer, reader] = [through.writable.getWriter(), through.readable.getReader()];
  const encoder = new TextEncoder();
  const feed = async (): Promise<void> => {
    for await (const chunk of chunks) await writer.write(typeof chunk === "string" ? encoder.encode(chunk) : chunk);
    await writer.close();
  };
  // A failure on either side surfaces through the reader, so the other promises may be dropped.
  const ignore = (): void => undefined;
  feed().catch((error: unknown) => writer.abort(error).catch(ignore));
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value;
  } finally {
    await reader.cancel().catch(ignore);
  }
}

export function isGzip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x1f && bytes[1] === 0x8b;
}

export async function* gzip(chunks: Chunks): AsyncIterable<Uint8Array> {
  yield* transform(chunks, new CompressionStream("gzip"));
}

export async function* gunzip(chunks: Chunks): AsyncIterable<Uint8Array> {
  try {
    yield* transform(chunks, new DecompressionStream("gzip"));
  } catch (error) {
    throw error instanceof Fault ? error : new Fault("DamagedFile", "the gzip data is damaged or cut short");
  }
}
