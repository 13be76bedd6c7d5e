import type { Source } from "./source.js";

export interface Progress {
  /** The file being read. */
  readonly file: string;
  /** Of all the files of the import together, as stored. It never falls. */
  readonly bytes: number;
  /** Unknown unless every source has a size. */
  readonly totalBytes?: number;
}

/** The same sources, reporting as they are read. What is read twice counts once. */
export function withProgress(sources: readonly Source[], report: (progress: Progress) => void): Source[] {
  const isSized = sources.every(({ size }) => size !== undefined);
  const totalBytes = isSized ? sources.reduce((sum, { size = 0 }) => sum + size, 0) : undefined;
  let bytes = 0;
  return sources.map((source) => {
    let furthest = 0;
    return {
      ...source,
      async *open() {
        let position = 0;
        for await (const chunk of source.open()) {
          position += chunk.length;
          bytes += Math.max(0, position - furthest);
          furthest = Math.max(furthest, position);
          report({ file: source.name, bytes, totalBytes });
          yield chunk;
        }
      },
    };
  });
}
