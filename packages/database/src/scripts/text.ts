import type { Source } from "@minigql/formats";

const AFTER_LINE_END = /(?<=\n|\r(?=[^\n]))/;

function counting(source: Source, onBytes: (count: number) => void): Source {
  async function* open(): AsyncIterable<Uint8Array> {
    for await (const chunk of source.open()) {
      yield chunk;
      onBytes(chunk.length);
    }
  }
  return { ...source, open };
}

/** The lines with their line ends, many at a time. */
export async function* readLines(source: Source, onBytes?: (count: number) => void): AsyncIterable<string[]> {
  const { readText } = await import("@minigql/formats/internal");
  let rest = "";
  for await (const text of readText(onBytes ? counting(source, onBytes) : source)) {
    rest += text;
    if (!/[\r\n]/.test(text)) continue;
    const lines = rest.split(AFTER_LINE_END);
    rest = rest.endsWith("\n") ? "" : (lines.pop() ?? "");
    yield lines;
  }
  if (rest !== "") yield [rest];
}
