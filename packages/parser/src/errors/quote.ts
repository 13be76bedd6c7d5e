import { printable } from "@minigql/diagnostics/internal";

const LONGEST_QUOTE = 40;

/** A piece of the user's text, fit to stand in a message. */
export function quote(text: string): string {
  const shown = text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text;
  return `\`${printable(shown)}\``;
}
