import type { Reader } from "@minigql/parser";
import type { Element } from "./model/ids.js";
import type { PgView } from "./model/pg-view.js";
import { commandNames, OPERATORS, signatureOf, slotAt } from "./syntax/signatures.js";
import type { Script } from "./syntax/tree.js";
import { spell, wordOf } from "./syntax/words.js";

const MOST_OFFERED = 1000;

/** The commands whose labels and properties are those of edges. */
const ABOUT_EDGES = ["defEprop", "defElabel", "propE", "reachable"];

/** The names that a graph has. */
export interface Vocabulary {
  ids(element: Element): Iterable<string>;
  isVertex(id: string): boolean;
  properties(element: Element): Iterable<string>;
  labels(element: Element): Iterable<string>;
}

export function vocabularyOf({ graph, ids, notes }: PgView): Vocabulary {
  return {
    ids: (element) => ids.all(element),
    isVertex: (id) => ids.find("node", id) !== undefined,
    properties: (element) => [...graph.table(element).attributeNames(), ...notes.types.keys()],
    labels(element) {
      const table = graph.table(element);
      const isReal = (id: number): boolean => element === "node" || !notes.isUnlabelled(id);
      return table.labelsInUse().filter((label) => table.withLabel(label).some(isReal));
    },
  };
}

/** Whose labels and properties a command is about. */
export function elementOf(command: string): Element {
  return ABOUT_EDGES.includes(command) ? "edge" : "node";
}

function* wordsFor(slot: string | undefined, element: Element, vocabulary: Vocabulary): Iterable<string> {
  if (slot === "V" || slot === "V1" || slot === "V2" || slot === "ID") yield* vocabulary.ids("node");
  if (slot === "E" || slot === "ID") yield* vocabulary.ids("edge");
  if (slot === "OP") yield* OPERATORS;
  if (slot === "P") yield* vocabulary.properties(element);
  if (slot === "LABEL") yield* vocabulary.labels(element);
}

function* candidates([name, ...words]: readonly string[], vocabulary: Vocabulary): Iterable<string> {
  if (name === undefined) yield* commandNames();
  const forms = signatureOf(name)?.forms ?? [];
  // The word after the K of `kHops` tells its two forms apart.
  const fitting = name === "kHops" && words.length > 1 ? [forms[vocabulary.isVertex(words[1]) ? 0 : 1]] : forms;
  for (const form of fitting) yield* wordsFor(slotAt(form, words.length), elementOf(name), vocabulary);
}

/** The words that can end the line, as they are typed, and the text that they replace. */
export function complete(
  line: string,
  vocabulary: Vocabulary,
  reader: Reader<Script>,
): { words: string[]; replaced: string } {
  const tokens = reader.tokens(line);
  const last = tokens.at(-1);
  // A quote that is still open is a stray token.
  const partial = last && (last.type === "stray" || last.span.end === line.length) ? tokens.pop() : undefined;
  const replaced = partial ? line.slice(partial.span.start) : "";
  const words = new Set<string>();
  if (!partial && line.slice(last?.span.end).includes("#")) return { words: [], replaced };
  for (const word of candidates(
    tokens.map((token) => wordOf(token).text),
    vocabulary,
  )) {
    const spelt = spell(word);
    if (spelt.startsWith(replaced)) words.add(spelt);
    // A part of the list would make a shell fill in a start that the others do not share.
    if (words.size > MOST_OFFERED) return { words: [], replaced };
  }
  return { words: [...words], replaced };
}
