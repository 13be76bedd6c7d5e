import { type Analysis, analyse, mentionAt } from "../analysis.js";
import { applyEdits, type Document, type Edit, type Range } from "../document.js";
import { firstOfEachGroup, groupOf } from "../names/groups.js";
import type { Mention } from "../names/mention.js";
import { highlight } from "./highlight.js";

export interface Refusal {
  readonly refusal: string;
}

/** Whether a mistake keeps the parser from some word that may be this name. */
function hasUnreadNamesake(document: Document, { name, kind }: Mention): boolean {
  const { language, mentions } = analyse(document);
  const read = new Set(mentions.map(({ start }) => start));
  const spellings = [name, language.spell(name, kind)];
  return highlight(document).some(
    ({ start, end, kind }) =>
      kind === "variable" && !read.has(start) && spellings.includes(document.text.slice(start, end)),
  );
}

function groupToRename(document: Document, offset: number): { mention: Mention; group: Mention[] } | Refusal {
  const analysis = analyse(document);
  const mention = mentionAt(analysis, offset);
  if (!mention) return { refusal: "there is no name here" };
  const group = groupOf(mention, analysis.mentions);
  if (group.some((each) => each.meaning?.().isFixed))
    return { refusal: `\`${mention.name}\` is a name in the graph's data, which a rename would not change` };
  if (!group.some(({ declares }) => declares)) return { refusal: `\`${mention.name}\` is not declared in this text` };
  if (hasUnreadNamesake(document, mention))
    return { refusal: `a syntax error hides a use of \`${mention.name}\`; correct that first` };
  return { mention, group };
}

/** The name at the offset, if it can be renamed. */
export function prepareRename(document: Document, offset: number): (Range & { name: string }) | Refusal {
  const found = groupToRename(document, offset);
  if ("refusal" in found) return found;
  const { start, end, name } = found.mention;
  return { start, end, name };
}

/** Which of the mentions of either name mean the same. A rename must not change that. */
function bindings({ mentions }: Analysis, names: readonly string[]): string {
  const bound = mentions.filter(({ name, meaning }) => names.includes(name) && meaning?.().identities?.length);
  return firstOfEachGroup(bound).join();
}

/** The edits that give a new name to what is named at the offset, in the order of the text. */
export function rename(document: Document, offset: number, name: string): { edits: Edit[] } | Refusal {
  const found = groupToRename(document, offset);
  if ("refusal" in found) return found;
  const { mention, group } = found;
  if (name === mention.name) return { edits: [] };
  const analysis = analyse(document);
  const written = name === "" ? undefined : analysis.language.spell(name, mention.kind);
  if (written === undefined) return { refusal: `\`${name}\` cannot be a name in this language` };
  const edits = group.map(({ start, end, rewrite }) => ({ start, end, text: rewrite?.(written) ?? written }));
  const renamed = analyse({ ...document, text: applyEdits(document.text, edits) });
  const names = [mention.name, name];
  const joinsData = renamed.mentions.filter(isFixedAs(name)).length > analysis.mentions.filter(isFixedAs(name)).length;
  if (joinsData || bindings(renamed, names) !== bindings(analysis, names))
    return { refusal: `\`${name}\` already has a meaning here` };
  return { edits };
}

function isFixedAs(wanted: string): (mention: Mention) => boolean {
  return ({ name, meaning }) => name === wanted && meaning?.().isFixed === true;
}
