import { splitFileName } from "../sources/file-names.js";

export const DEFAULT_EDGE_LABEL = "edge";

/** Words that say what kind of file it is, not what is in it. */
const GENERIC =
  /^(?:(?:node|edge|link|arc|rel|relation|relationship)(?:s|list)?|vertex|vertices|graph|network|data|export|input|table|sheet|book|untitled|stdin|.)\d*$/iu;
const NAME = /^\p{L}[\p{L}\p{N}_]*$/u;
const CAPITALIZED = /^\p{Lu}\p{Ll}/u;

/** The label that a file's name gives, if any: `Person` for `ldbc-Person_0_0.csv`. */
export function labelOf(file: string): string | undefined {
  // Spark and its like write a table as a folder of numbered parts.
  const table = file.replace(/[/\\]part[-_.]?\d[^/\\]*$/, "");
  const stem = splitFileName(table).stem.replace(/(?:[_.-](?:\d{1,9}|headers?|part\d*)){1,3}$| \(\d+\)$/, "");
  const part = stem.slice(stem.lastIndexOf("-") + 1);
  const isTelling = NAME.test(part) && (part === stem || CAPITALIZED.test(part));
  const words = part.split("_");
  return isTelling && !GENERIC.test(words[0]) && !GENERIC.test(words[words.length - 1]) ? part : undefined;
}

export interface EdgeNames {
  readonly source?: string;
  readonly label?: string;
  readonly target?: string;
}

/** What a file's name says about its edges: the label (`ACTED_IN.csv`), or the ends too (`Person_knows_Person.csv`). */
export function edgeNamesOf(file: string, isNodeLabel: (name: string) => boolean): EdgeNames {
  const part = labelOf(file);
  const words = part?.split("_") ?? [];
  const [source, target] = [words[0], words[words.length - 1]];
  const isEnd = (word: string): boolean => source === target || isNodeLabel(word) || CAPITALIZED.test(word);
  if (words.length < 3 || !isEnd(source) || !isEnd(target)) return { label: part };
  return { source, label: words.slice(1, -1).join("_"), target };
}
