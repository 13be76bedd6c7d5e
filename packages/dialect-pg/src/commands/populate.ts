import { type Diagnostic, Fault, QueryError } from "@minigql/diagnostics";
import type { Host } from "@minigql/dialect/internal";
import { quote, rethrowAt } from "@minigql/dialect/internal";
import { readPgGraph, type Source } from "@minigql/formats/internal";
import type { Graph } from "@minigql/graph";
import type { CommandOf, Word } from "../syntax/tree.js";

const DEFAULT_FILES = ["rhoFile.pg", "lambdaFile.pg", "sigmaFile.pg", "propFile.pg"];

async function sourceOf({ text, span }: Word, host: Host): Promise<Source> {
  try {
    const sources = await host.sources(text);
    if (sources.length === 1 && sources[0].name === text) return sources[0];
    throw new Fault("FileNotReadable", `cannot read ${quote(text)}: it is not a file`, "name each of the four files");
  } catch (error) {
    return rethrowAt(error, "input", span);
  }
}

/** The graph in the command's files. A fault in one of them has its place there, so its hint tells the script's line. */
export async function readFiles(
  { files, span }: CommandOf<"populate">,
  host: Host,
): Promise<{ graph: Graph; warnings: Diagnostic[] }> {
  const sources: Source[] = [];
  for (const file of files.length > 0 ? files : DEFAULT_FILES.map((text) => ({ text, span })))
    sources.push(await sourceOf(file, host));
  const [rho, lambda, sigma, prop] = sources;
  try {
    return await readPgGraph({ rho, lambda, sigma, prop });
  } catch (error) {
    if (!(error instanceof QueryError) || span.line === 0) throw error;
    const origin = `\`populate\` reads this file at line ${span.line}`;
    throw new QueryError(
      error.diagnostics.map((each) => ({ ...each, hint: each.hint ? `${each.hint}; ${origin}` : origin })),
    );
  }
}
