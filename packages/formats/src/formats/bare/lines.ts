import { Fault } from "@minigql/diagnostics";
import { plural } from "../../faults.js";
import type { Loader } from "../../load/loader.js";
import type { Source } from "../../sources/source.js";
import { eachLine } from "../../text/lines.js";
import { BareBuilder } from "./builder.js";

const HEADERS: readonly string[] = ["from,to,label", "source,target,label"];

/** One edge to a line, split at commas if it has any and otherwise at blanks. */
export async function readLines(
  source: Source,
  columns: "from to label" | "from label to",
  loader: Loader,
): Promise<void> {
  const builder = new BareBuilder(loader, source.name);
  const [labelAt, targetAt] = columns === "from to label" ? [2, 1] : [1, 2];
  let isFirst = true;
  await eachLine(source.name, loader.readText(source), (text, start, end, line) => {
    const row = text.slice(start, end).trim();
    if (row === "" || row.startsWith("#")) return;
    const fields = row.includes(",") ? row.split(",").map((field) => field.trim()) : row.split(/[ \t]+/);
    if (fields.length !== 3) {
      const message = `this line has ${plural(fields.length, "field")}, but should have three`;
      throw new Fault("RaggedRow", message, `write one \`${columns}\` on each line`);
    }
    const isHeader = isFirst && HEADERS.includes(fields.join());
    isFirst = false;
    if (!isHeader) builder.edge(fields[0], fields[labelAt], fields[targetAt], line);
  });
}
