import type { Graph } from "@minigql/graph";
import { inputError } from "./faults.js";
import type { OutputFiles } from "./formats/format.js";
import { endingsOf, FORMATS } from "./formats/formats.js";
import { isFolderName, pathForRole, splitFileName } from "./sources/file-names.js";
import { gzip } from "./text/gzip.js";

function filesFor(graph: Graph, path: string): OutputFiles {
  const extension = isFolderName(path) ? "csv" : splitFileName(path).extension;
  const writable = FORMATS.filter((format) => format.write || format.writeSeveral);
  const format = writable.find(({ extensions, writtenAs = extensions }) => writtenAs.includes(extension));
  if (format?.writeSeveral) return format.writeSeveral(graph, (role) => pathForRole(path, role));
  const output = format?.write?.(graph);
  if (output) return { files: [{ path, chunks: output.chunks }], warnings: output.warnings };
  const message = `cannot write a graph ${extension ? `as \`.${extension}\`` : "to a file without an extension"}`;
  const hint = `end the name in ${endingsOf(writable)}, or in \`/\` for a folder of CSV files`;
  throw inputError({ code: "UnknownFormat", message, hint }, { file: path });
}

/**
 * The graph in the format that the path's extension asks for, compressed if it ends in `.gz`.
 *
 * `files` is what to store, and `writeFiles` stores it. Most formats give one file, at `path`. For `x.csv` they are
 * `x-nodes.csv` and `x-edges.csv`, for the folder `x/` they are `x/nodes.csv` and `x/edges.csv`, and for `x.pg` they are
 * `x-rho.pg` and its three fellows. The graph must hold still until the last chunk is taken.
 */
export function writeGraph(graph: Graph, path: string): OutputFiles {
  const { files: plain, warnings } = filesFor(graph, path);
  const files = splitFileName(path).gzipped ? plain.map((file) => ({ ...file, chunks: gzip(file.chunks) })) : plain;
  return { files, warnings };
}
