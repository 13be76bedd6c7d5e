import { ElementFault } from "@minigql/graph/internal";
import { inputError, located, NotGraphData, type Warn } from "../faults.js";
import type { BareSyntax } from "../formats/bare/recognize.js";
import type { Part } from "../formats/format.js";
import { endingsOf, FORMATS } from "../formats/formats.js";
import { splitFileName } from "../sources/file-names.js";
import type { Source } from "../sources/source.js";
import { readHead } from "../text/decode.js";

async function recognize(source: Source, all: readonly Source[], bare?: BareSyntax): Promise<Part> {
  const barePart = bare && (await (await import("../formats/bare/recognize.js")).recognizeBare(source, bare));
  if (barePart) return barePart;
  const { extension } = splitFileName(source.name);
  const formats = FORMATS.filter((format) => !source.incidental || format.extensions.includes(extension));
  if (formats.length === 0) throw new NotGraphData("its extension is not that of a known format");
  for (const format of formats) {
    const part = await format.claim?.(source, all);
    if (part) return part;
  }
  const head = await readHead(source);
  if (head.trim() === "") throw new NotGraphData("the file is empty");
  for (const format of formats) {
    const part = format.recognize?.(head, source);
    if (part) return part;
  }
  const expected = FORMATS.find((format) => extension !== "" && format.extensions.includes(extension));
  const hint = expected ? `expected ${expected.description}` : `graph files end in ${endingsOf(FORMATS)}`;
  throw new NotGraphData("this is not a graph in a known format", hint);
}

/** Visits the files, those with nodes first. One that came along with a folder and is no graph is skipped. */
export async function eachPart(
  sources: readonly Source[],
  warn: Warn,
  visit: (part: Part, source: Source) => Promise<void>,
  bare?: BareSyntax,
): Promise<void> {
  const skipped: Source[] = [];
  const attempt = async (source: Source, step: () => Promise<unknown>): Promise<void> => {
    try {
      await step();
    } catch (error) {
      if (error instanceof ElementFault) throw error;
      if (!(error instanceof NotGraphData && source.incidental)) throw located(error, { file: source.name });
      warn({ code: "SkippedFile", message: `skipped: ${error.message}`, hint: error.hint }, { file: source.name });
      skipped.push(source);
    }
  };
  const parts: [Source, Part][] = [];
  for (const source of sources)
    await attempt(source, async () => parts.push([source, await recognize(source, sources, bare)]));
  parts.sort(([, one], [, other]) => Number(other.hasNodes) - Number(one.hasNodes));
  for (const [source, part] of parts) await attempt(source, () => visit(part, source));
  if (skipped.length > 0 && skipped.length === sources.length) {
    const hint = "name a file to see why it is not read";
    const folder = skipped[0].name.replace(/[^/\\]*$/, "") || ".";
    throw inputError({ code: "UnknownFormat", message: "the folder holds no graph file", hint }, { file: folder });
  }
}
