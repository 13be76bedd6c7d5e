import { type Document, highlight } from "@minigql/language-service";
import { type Child, span } from "../dom.js";

/** A longer text stays plain, as it is read again at each key. */
const LONGEST_HIGHLIGHTED = 100_000;

interface Coloured {
  readonly start: number;
  readonly end: number;
  /** A value of CSS. */
  readonly colour: string;
}

export function colouredParts(document: Document): Coloured[] {
  if (document.text.length > LONGEST_HIGHLIGHTED) return [];
  return highlight(document).map(({ start, end, kind }) => ({ start, end, colour: `var(--code-${kind})` }));
}

/** MiniGQL in the editor's colours, for showing outside it. */
export function highlighted(text: string): Child {
  const whole = span("");
  let done = 0;
  for (const { start, end, colour } of colouredParts({ text, dialect: "minigql" })) {
    const part = span("", text.slice(start, end));
    part.style.color = colour;
    whole.append(text.slice(done, start), part);
    done = end;
  }
  whole.append(text.slice(done));
  return whole;
}
