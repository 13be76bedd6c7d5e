import { NONE, type StringVector, shortLivedInts, type Vector } from "@minigql/graph/internal";

export type StringTest = (left: string, right: string) => boolean;

/** Against one string, a short dictionary is tested once, and the rows only look the answers up. */
function testDictionary({ data, dictionary }: StringVector, right: string, test: StringTest, truths: Int32Array): void {
  const answers = shortLivedInts(dictionary.length);
  for (let code = 0; code < answers.length; code++) answers[code] = +test(dictionary[code], right);
  for (let row = 0; row < data.length; row++) truths[row] = data[row] === NONE ? NONE : answers[data[row]];
}

/** The string that a vector has in every row, if its dictionary shows that it has just one. */
export function soleString(vector: Vector): string | undefined {
  return vector.kind === "string" && vector.dictionary.length === 1 && !vector.data.includes(NONE)
    ? vector.dictionary[0]
    : undefined;
}

/** A test of two strings in each row. It is null where either is. */
export function testStrings(left: StringVector, right: StringVector, test: StringTest): Vector {
  const truths = shortLivedInts(left.data.length);
  const sole = 2 * left.dictionary.length <= truths.length ? soleString(right) : undefined;
  if (sole !== undefined) {
    testDictionary(left, sole, test, truths);
  } else {
    const [lefts, rights] = [left.data, right.data];
    for (let row = 0; row < truths.length; row++) {
      truths[row] =
        lefts[row] === NONE || rights[row] === NONE
          ? NONE
          : +test(left.dictionary[lefts[row]], right.dictionary[rights[row]]);
    }
  }
  return { kind: "bool", data: truths };
}
