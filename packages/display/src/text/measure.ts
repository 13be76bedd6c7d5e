/** How wide a text is, in terminal cells or a unit of about that size. */
export type Measure = (text: string) => number;

/** Finds a character outside the Latin, Greek and Cyrillic letters and the punctuation that take one cell each. */
const UNEVEN = /[^\0-\u00ac\u00ae-\u02ff\u0370-\u0482\u048a-\u052f\u1e00-\u1eff\u2010-\u2027\u20a0-\u20bf]/;
const MOST_REMEMBERED = 100_000;

/** Whether each code unit of the text takes exactly one cell. */
export function isEven(text: string): boolean {
  return !UNEVEN.test(text);
}

/** Measuring is slow, and the values of a table repeat. */
export function remembering(measure: Measure): Measure {
  const widths = new Map<string, number>();
  return (text) => {
    const known = widths.get(text);
    if (known !== undefined) return known;
    if (widths.size === MOST_REMEMBERED) widths.clear();
    const width = measure(text);
    widths.set(text, width);
    return width;
  };
}

/** A measure in terminal cells for these texts and their parts. Unicode's width tables load only if one needs them. */
export async function terminalMeasure(texts: Iterable<string>): Promise<Measure> {
  for (const text of texts) {
    if (isEven(text)) continue;
    const measureUneven = remembering((await import("string-width")).default);
    return (part) => (isEven(part) ? part.length : measureUneven(part));
  }
  return (part) => part.length;
}
