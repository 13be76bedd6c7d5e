import type { Reader } from "@minigql/parser/internal";
import type { Element } from "./model/ids.js";
import type { PgView } from "./model/pg-view.js";
import { commandNames, OPERATORS, signatureOf, slotAt } from "./syntax/signatures.js";
import type { Script } from "./syntax/tree.js";
import { spell, wordOf } from "./syntax/words.js";

const MOST_OFFERED = 1000;

/** The commands whose labels and properties are those of edges. */
export const ABOUT_EDGES: readonly string[] = ["defEprop", "defElabel", "propE", "reachable"];

function* wordsFor(slot: string | undefined, element: Element, { graph, ids, notes }: PgView): Iterable<string> {
  if (slot === "V" || slot === "V1" || slot === "V2" || slot === "ID") yield* ids.all("node");
  if (slot === "E" || slot === "ID") yield* ids.all("edge");
  if (slot === "OP") yield* OPERATORS;
  if (slot === "P") yield* [...graph.table(element).attributeNames(), ...notes.types.keys()];
  if (slot !== "LABEL") return;
  const table = graph.table(element);
  const isReal = (id: number): boolean => element === "node" || !notes.isUnlabelled(id);
  yield* table.labelsInUse().filter((label) => table.withLabel(label).some(isReal));
}

function* candidates([name, ...words]: readonly string[], view: PgView): Iterable<string> {
  if (name === undefined) yield* commandNames();
  const element = ABOUT_EDGES.includes(name) ? "edge" : "node";
  const forms = signatureOf(name)?.forms ?? [];
  // The word after the K of `kHops` tells its two forms apart.
  const fitting =
    name === "kHops" && words.length > 1 ? [forms[view.ids.find("node", words[1]) === undefined ? 1 : 0]] : forms;
  for (const form of fitting) yield* wordsFor(slotAt(form, words.length), element, view);
}

/** The words that can end the line, as they are typed, and the text that they replace. */
export function complete(line: string, view: PgView, reader: Reader<Script>): { words: string[]; replaced: string } {
  const tokens = reader.tokens(line);
  const last = tokens.at(-1);
  // A quote that is still open is a stray token.
  const partial = last && (last.type === "stray" || last.span.end === line.length) ? tokens.pop() : undefined;
  const replaced = partial ? line.slice(partial.span.start) : "";
  const words = new Set<string>();
  if (!partial && line.slice(last?.span.end).includes("#")) return { words: [], replaced };
  for (const word of candidates(
    tokens.map((token) => wordOf(token).text),
    view,
  )) {
    const spelt = spell(word);
    if (spelt.startsWith(replaced)) words.add(spelt);
    // A part of the list would make a shell fill in a start that the others do not share.
    if (words.size > MOST_OFFERED) return { words: [], replaced };
  }
  return { words: [...words], replaced };
}
