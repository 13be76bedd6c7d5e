import { Fault } from "@minigql/diagnostics";
import type { Chunks, Source } from "@minigql/formats";

const AFTER_LINE_END = /(?<=\n|\r(?=[^\n]))/;

/** Pipes chunks through a web stream, which Node and browsers both have. */
export async function* byteStream(
  chunks: Chunks,
  through: CompressionStream | DecompressionStream,
): AsyncIterable<Uint8Array> {
  const encoder = new TextEncoder();
  const pending = (async function* () {
    for await (const chunk of chunks) yield typeof chunk === "string" ? encoder.encode(chunk) : chunk;
  })();
  const reader = new ReadableStream({
    async pull(controller) {
      const { done, value } = await pending.next();
      if (done) controller.close();
      else controller.enqueue(value);
    },
    cancel: async () => void (await pending.return()),
  })
    .pipeThrough<Uint8Array>(through)
    .getReader();
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value;
  } finally {
    await reader.cancel().catch(() => undefined);
  }
}

async function* unpacked(source: Source, onBytes?: (count: number) => void): AsyncIterable<Uint8Array> {
  let isGzip = false;
  for await (const [first, second] of source.open()) {
    isGzip = first === 0x1f && second === 0x8b;
    break;
  }
  const stored = (async function* () {
    for await (const chunk of source.open()) {
      yield chunk;
      onBytes?.(chunk.length);
    }
  })();
  if (!isGzip) return yield* stored;
  try {
    yield* byteStream(stored, new DecompressionStream("gzip"));
  } catch (error) {
    throw error instanceof Fault ? error : new Fault("DamagedFile", "the gzip data is damaged or cut short");
  }
}

function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || second === 0) return "utf-16le";
  return (first === 0xfe && second === 0xff) || first === 0 ? "utf-16be" : "utf-8";
}

/** Text in UTF-8 or UTF-16, as a program is. It gives all that comes before a fault, so that its line is known. */
async function* decoded(chunks: AsyncIterable<Uint8Array>): AsyncIterable<string> {
  const invalid = new Fault("InvalidEncoding", "this line is neither UTF-8 nor UTF-16", "save the file as UTF-8");
  let decoders: Record<"strict" | "lenient", InstanceType<typeof TextDecoder>> | undefined;
  for await (const bytes of chunks) {
    decoders ??= {
      strict: new TextDecoder(encodingOf(bytes), { fatal: true }),
      lenient: new TextDecoder(encodingOf(bytes)),
    };
    const text = decoders.lenient.decode(bytes, { stream: true });
    try {
      decoders.strict.decode(bytes, { stream: true });
    } catch {
      yield text.slice(0, text.indexOf("\ufffd"));
      throw invalid;
    }
    yield text;
  }
  if (decoders?.lenient.decode()) throw invalid;
}

/** The lines with their line ends, many at a time. */
export async function* readLines(source: Source, onBytes?: (count: number) => void): AsyncIterable<string[]> {
  let rest = "";
  for await (const text of decoded(unpacked(source, onBytes))) {
    rest += text;
    if (!/[\r\n]/.test(text)) continue;
    const lines = rest.split(AFTER_LINE_END);
    rest = rest.endsWith("\n") ? "" : (lines.pop() ?? "");
    yield lines;
  }
  if (rest !== "") yield [rest];
}
