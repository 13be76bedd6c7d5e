import { NONE, type StringVector, shortLivedInts, type Vector } from "@minigql/graph/internal";

/** Testing one row costs about as much as searching so many strings in one go. */
const STRINGS_PER_ROW = 32;
const LONGEST_TEXT = 2 ** 28;

/** The strings of a dictionary end to end, and where each ends. */
interface Joined {
  readonly text: string;
  readonly ends: Int32Array;
}

/** A dictionary only grows, so this serves until it has. */
const joinedTexts = new WeakMap<readonly string[], Joined>();

function joined(dictionary: readonly string[]): Joined | undefined {
  const known = joinedTexts.get(dictionary);
  if (known?.ends.length === dictionary.length) return known;
  const ends = new Int32Array(dictionary.length);
  for (let code = 0, length = 0; code < ends.length; code++) {
    length += dictionary[code].length;
    if (length > LONGEST_TEXT) return undefined;
    ends[code] = length;
  }
  const fresh = { text: dictionary.join(""), ends };
  joinedTexts.set(dictionary, fresh);
  return fresh;
}

/** By code, whether the string holds the part, which is not empty. */
function holders({ text, ends }: Joined, part: string): Uint8Array {
  const found = new Uint8Array(ends.length);
  for (let code = 0, at = text.indexOf(part); at >= 0; at = text.indexOf(part, ends[code])) {
    while (ends[code] <= at) code++;
    // A match that runs on into the next string leaves no room for a later one in this.
    if (at + part.length <= ends[code]) found[code] = 1;
  }
  return found;
}

/** Answers `contains` with one search of a whole dictionary, once enough rows have asked for the same part. */
export class SubstringSearch {
  private last?: {
    readonly dictionary: readonly string[];
    readonly size: number;
    readonly part: string;
    rows: number;
    found?: Uint8Array;
  };

  /** Nothing while the rows are better tested one by one. */
  test({ data, dictionary }: StringVector, part: string): Vector | undefined {
    const isSame =
      this.last?.dictionary === dictionary && this.last.size === dictionary.length && this.last.part === part;
    if (!isSame || !this.last) this.last = { dictionary, size: dictionary.length, part, rows: 0 };
    const { last } = this;
    last.rows += data.length;
    const whole =
      !last.found &&
      part !== "" &&
      STRINGS_PER_ROW * last.rows >= dictionary.length &&
      dictionary.length > 256 &&
      joined(dictionary);
    if (whole) last.found = holders(whole, part);
    const { found } = last;
    if (!found) return undefined;
    const truths = shortLivedInts(data.length);
    for (let row = 0; row < data.length; row++) truths[row] = data[row] === NONE ? NONE : found[data[row]];
    return { kind: "bool", data: truths };
  }

  forget(): void {
    this.last = undefined;
  }
}
