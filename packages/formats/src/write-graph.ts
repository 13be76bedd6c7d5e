import type { Graph } from "@minigql/graph";
import { inputError } from "./faults.js";
import type { Output } from "./format.js";
import { FORMATS } from "./formats.js";
import { splitFileName } from "./source.js";
import { gzip } from "./text/gzip.js";

/** The graph in the format that the file name's extension asks for, compressed if it ends in `.gz`. */
export function writeGraph(graph: Graph, fileName: string): Output {
  const { extension, gzipped } = splitFileName(fileName);
  const writable = FORMATS.filter((format) => format.write);
  const output = writable.find((format) => format.extensions.includes(extension))?.write?.(graph);
  if (output) return gzipped ? { ...output, chunks: gzip(output.chunks) } : output;
  const message = `cannot write a graph ${extension ? `as \`.${extension}\`` : "to a file without an extension"}`;
  const hint = `end the name in ${writable.map((format) => `\`.${format.extensions[0]}\``).join(" or ")}`;
  throw inputError({ code: "UnknownFormat", message, hint }, { file: fileName });
}
