import { type Diagnostic, QueryError } from "@minigql/diagnostics";
import type { Chunks, OutputFile } from "@minigql/formats";
import type { Graph } from "@minigql/graph";
import { inputError } from "../api/input-error.js";
import { hasScriptName } from "../scripts/names.js";
import { writeScript } from "../scripts/write.js";
import { hasDatabaseName } from "./databases.js";

export interface Serialized {
  /** One file, or for CSV and `.pg` several. `import` takes the list back. */
  readonly files: { name: string; content: Uint8Array }[];
  readonly warnings: Diagnostic[];
}

interface Written {
  readonly files: readonly OutputFile[];
  readonly warnings: Diagnostic[];
}

/** The list of extensions in the hint comes from a package that knows nothing of scripts and databases. */
function withScriptsOffered(diagnostic: Diagnostic): Diagnostic {
  const { code, hint } = diagnostic;
  return code === "UnknownFormat" && hint
    ? { ...diagnostic, hint: hint.replace("`.", "`.mgdb`, `.cypher`, `.") }
    : diagnostic;
}

/** The graph in the format that the name asks for. It must hold still until the last chunk is taken. */
export async function filesOf(graph: Graph, path: string): Promise<Written> {
  const { gzip, writeGraph } = await import("@minigql/formats/internal");
  if (hasScriptName(path)) {
    const { chunks, warnings } = writeScript(graph, path);
    const packed = /\.gz$/i.test(path) ? gzip(chunks) : chunks;
    return { files: [{ path, chunks: packed }], warnings };
  }

  try {
    const { files, warnings } = writeGraph(graph, path);
    return { files, warnings };
  } catch (error) {
    throw error instanceof QueryError ? new QueryError(error.diagnostics.map(withScriptsOffered)) : error;
  }
}

async function bytesOf(chunks: Chunks): Promise<Uint8Array> {
  const parts: (string | Uint8Array)[] = [];
  for await (const chunk of chunks) parts.push(chunk);
  return new Uint8Array(await new Blob(parts).arrayBuffer());
}

export async function serialize(graph: Graph, name: string): Promise<Serialized> {
  if (hasDatabaseName(name))
    throw inputError("InvalidArgument", "a database file is written only to disk", "use `export`");
  const { files, warnings } = await filesOf(graph, name);
  const filled = files.map(async ({ path, chunks }) => ({ name: path, content: await bytesOf(chunks) }));
  return { files: await Promise.all(filled), warnings };
}
