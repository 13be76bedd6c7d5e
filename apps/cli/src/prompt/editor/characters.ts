/** An ASCII character alone, or a run of others with the one before it, which they may combine with. */
const RUNS = /[ -~]?[^\0-\x7f]+|[\0-\x7f]/g;

let segmenter: Intl.Segmenter | undefined;

/** What a reader takes for single characters: a letter with its accents, or an emoji of several parts. */
export function charactersOf(text: string): string[] {
  return (text.match(RUNS) ?? []).flatMap((run) => {
    if (run.length === 1) return run;
    segmenter ??= new Intl.Segmenter();
    return Array.from(segmenter.segment(run), ({ segment }) => segment);
  });
}

/** The text, or if it is wider than `width` cells its start and `…`. */
export function clipped(text: string, width: number, measure: (text: string) => number): string {
  if (measure(text) <= width) return text;
  const characters = charactersOf(text).slice(0, width);
  while (characters.length > 0 && measure(characters.join("")) >= width) characters.pop();
  return `${characters.join("")}…`;
}
