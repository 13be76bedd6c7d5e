import type { Diagnostic } from "@minigql/diagnostics";
import type { Graph } from "@minigql/graph";
import type { Loader } from "../load/loader.js";
import type { Chunks, Source } from "../sources/source.js";
import type { TableTarget } from "../tables/target.js";

/** A file whose format is known, waiting for its turn. */
export interface Part {
  /** A file of edges alone is loaded after every file that has nodes. */
  readonly hasNodes: boolean;
  load(loader: Loader): Promise<void>;
  /** For one table that can be read again and again, a row at a time. It may still throw `NeedsMemory`. */
  readonly stream?: (target: TableTarget) => Promise<void>;
}

export interface Output {
  /** Made on demand, so the graph must hold still until the last one is taken. */
  readonly chunks: Chunks;
  /** What the format cannot hold. */
  readonly warnings: Diagnostic[];
}

export interface OutputFile {
  readonly path: string;
  readonly chunks: Chunks;
}

export interface OutputFiles {
  readonly files: readonly OutputFile[];
  readonly warnings: Diagnostic[];
}

export interface Format {
  /** Completes "minigql reads …". */
  readonly description: string;
  /** In a folder, only files with these extensions are looked at. */
  readonly extensions: readonly string[];
  /** The extensions that it is written under, if not all of them. */
  readonly writtenAs?: readonly string[];
  /** Comes before any look at the text, for a file that is binary or belongs with others of the import. */
  claim?(source: Source, all: readonly Source[]): Promise<Part | undefined>;
  /** Nothing if a file that starts with the text `head` is not of this format. */
  recognize?(head: string, source: Source): Part | undefined;
  write?(graph: Graph): Output;
  /** For a format of several files, in place of `write`. `pathOf` tells where the one with a role goes. */
  writeSeveral?(graph: Graph, pathOf: (role: string) => string): OutputFiles;
}
