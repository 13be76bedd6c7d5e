import { isEven, type Measure } from "./measure.js";

/** Longer runs without a space are broken up, since measuring and segmenting them whole is slow. */
const WORD = /[^ ]{1,256} {0,256}| {1,256}/gu;

let segmenter: Intl.Segmenter | undefined;

function graphemes(word: string): Iterable<string> {
  if (isEven(word)) return word;
  segmenter ??= new Intl.Segmenter();
  return Array.from(segmenter.segment(word), ({ segment }) => segment);
}

/** The lines of a text, broken at spaces where possible and never inside a character. There is at least one. */
export function* wrap(text: string, width: number, measure: Measure): Generator<string> {
  let line = "";
  let used = 0;
  for (const [word] of text.matchAll(WORD)) {
    for (const piece of measure(word.trimEnd()) <= width ? [word] : graphemes(word)) {
      const ink = measure(piece.trimEnd());
      if (line !== "" && ink > 0 && used + ink > width) {
        yield line.trimEnd();
        [line, used] = ["", 0];
      }
      line += piece;
      used += measure(piece);
    }
  }
  yield line.trimEnd();
}

/** As much of the text as fits, with an ellipsis if that is not all. */
export function cut(text: string, width: number, measure: Measure): string {
  if (measure(text) <= width) return text;
  let kept = "";
  for (const [word] of text.matchAll(WORD)) {
    for (const character of graphemes(word)) {
      if (measure(`${kept}${character}…`) > width) return `${kept}…`;
      kept += character;
    }
  }
  return kept;
}
