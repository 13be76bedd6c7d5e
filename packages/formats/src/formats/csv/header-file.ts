import type { Source } from "../../sources/source.js";
import { readHead } from "../../text/decode.js";
import { findLayout, type Layout } from "./layout.js";

const HEADER_FILE = /[_.-]headers?\.\w+(?:\.gz)?$/i;
/** What may follow the name that a header and its rows share: a number, `part1`, `data` or nothing. */
const ROWS_ENDING = /^(?:[_.-]?(?:part|data|rows)?[_.-]?\d*)\.\w+(?:\.gz)?$/i;

/** The layout of a file whose header is kept apart, as neo4j-admin allows: `movies_header.csv` for `movies.csv`. */
export async function layoutFromHeaderFile({ name }: Source, all: readonly Source[]): Promise<Layout | undefined> {
  const headerFile = all.find((other) => {
    const at = other.name.search(HEADER_FILE);
    return at >= 0 && name.startsWith(other.name.slice(0, at)) && ROWS_ENDING.test(name.slice(at));
  });
  // A fault in the header's file is reported when that file has its turn.
  const layout = headerFile && findLayout(await readHead(headerFile).catch(() => ""));
  return layout && { ...layout, offset: undefined, line: 1, titleLines: 0 };
}
