import type { NamedGraph } from "@minigql/parser/internal";
import { withoutComments } from "../analysis.js";
import type { Document } from "../document.js";
import { languageOf } from "../languages/languages.js";

/** The file that a MYKEY program opens with, whatever mistakes follow. */
export function importedGraph({ text, dialect }: Document): NamedGraph | undefined {
  if (dialect !== "mykey") return undefined;
  const [keyword, file] = withoutComments(languageOf(dialect).reader.pieces(text));
  if (keyword?.text !== "IMPORT" || file?.type !== "string" || file.text === '""') return undefined;
  return { path: file.text.slice(1, -1), start: file.span.start, end: file.span.end };
}
