import { INT, listOf, nullableWith, STRING, type Type } from "../types/type.js";
import { optional, required, type Signatures } from "./signature.js";

const TEXT = required("text", ["string"]);
const ON_TEXT = { parameters: [TEXT], returns: STRING } as const;
const TRIMMING = { parameters: [TEXT, optional("characters", ["string"])], returns: STRING } as const;
const CUTTING = { parameters: [TEXT, required("length", ["int"])], returns: STRING } as const;
const COUNTING = { parameters: [TEXT], returns: INT } as const;

export const STRING_FUNCTIONS = {
  toUpper: { ...ON_TEXT, summary: "The text in capitals.", example: 'toUpper("café")', result: '"CAFÉ"' },
  upper: { ...ON_TEXT, summary: "Another name for `toUpper`.", example: 'upper("ada")', result: '"ADA"' },
  toLower: { ...ON_TEXT, summary: "The text in small letters.", example: 'toLower("CAFÉ")', result: '"café"' },
  lower: { ...ON_TEXT, summary: "Another name for `toLower`.", example: 'lower("ADA")', result: '"ada"' },
  trim: {
    ...TRIMMING,
    summary: "The text without white space, or any of the given characters, at either end.",
    example: 'trim(" a b ")',
    result: '"a b"',
  },
  btrim: { ...TRIMMING, summary: "Another name for `trim`.", example: 'btrim("<a>", "<>")', result: '"a"' },
  ltrim: { ...TRIMMING, summary: "Trims the start only.", example: 'ltrim("0070", "0")', result: '"70"' },
  rtrim: { ...TRIMMING, summary: "Trims the end only.", example: 'rtrim(" a ")', result: '" a"' },
  left: { ...CUTTING, summary: "The first `length` characters.", example: 'left("graph", 2)', result: '"gr"' },
  right: { ...CUTTING, summary: "The last `length` characters.", example: 'right("graph", 2)', result: '"ph"' },
  substring: {
    parameters: [TEXT, required("start", ["int"]), optional("length", ["int"])],
    returns: STRING,
    summary: "The characters from `start` on, counting from 0, or at most `length` of them.",
    example: 'substring("graph", 1, 3)',
    result: '"rap"',
  },
  replace: {
    parameters: [TEXT, required("search", ["string"]), required("replacement", ["string"])],
    returns: STRING,
    summary: "The text with every occurrence of `search` replaced.",
    example: 'replace("a.b.c", ".", "/")',
    result: '"a/b/c"',
  },
  split: {
    parameters: [TEXT, { ...required("separator", ["string", "list"]), types: [STRING, listOf(STRING)] }],
    returns: ([, separator]: readonly Type[]): Type =>
      nullableWith(listOf(STRING), [separator.kind === "list" ? separator.element : separator]),
    summary: "The parts between the occurrences of a separator, or of any in a list of separators.",
    example: 'split("a,b,,c", ",")',
    result: '["a", "b", "", "c"]',
  },
  normalize: {
    parameters: [TEXT, optional("form", ["string"])],
    returns: STRING,
    summary: 'The text in a Unicode normal form: `"NFC"` (the default), `"NFD"`, `"NFKC"` or `"NFKD"`.',
    example: 'normalize("m²", "NFKC")',
    result: '"m2"',
  },
  char_length: { ...COUNTING, summary: "The number of characters.", example: 'char_length("жук")', result: "3" },
  character_length: {
    ...COUNTING,
    summary: "Another name for `char_length`.",
    example: 'character_length("")',
    result: "0",
  },
} as const satisfies Signatures;
