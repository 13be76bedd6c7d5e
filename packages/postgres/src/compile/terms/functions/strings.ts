import { across, allOf, given, isThere, type Lane, type Lanes } from "../../sql/lanes.js";
import { narrowed } from "../lists.js";
import { type Site, type Translation, type Translations, taking } from "./translation.js";

export const WHITE_SPACE =
  "\t\n\v\f\r \u00a0\u1680\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200a\u2028\u2029\u202f\u205f\u3000\ufeff";

/** No text in PostgreSQL has more characters. */
export const LONGEST_TEXT = 2 ** 30;

function text(sql: string, parts: Lanes): Lane {
  return { kind: "string", sql, hasHighCharacters: parts.some(({ hasHighCharacters }) => hasHighCharacters) };
}

/** One of a function's ints, which may not be negative. */
function count(name: string, at: number, args: Lanes, { span, select }: Site): string {
  const { sql, constant } = args[at];
  if (typeof constant === "bigint" && constant >= 0n) return narrowed(args[at]);
  const failure = select.compilation.failure(
    { code: "NumberOutOfRange", message: `\`${name}\` cannot be negative` },
    span,
  );
  const isComplete = allOf(args.map((arg) => isThere([arg])));
  return `CASE WHEN ${sql} >= 0 THEN ${narrowed(args[at])} WHEN ${isComplete} THEN ${failure}::integer END`;
}

/** The collation "C" knows only the case of ASCII letters. */
function changeCase(name: string): Translation {
  return taking(["string"], (args) => text(`(${name}((${args[0].sql}) COLLATE "und-x-icu") COLLATE "C")`, args));
}

function trim(name: string): Translation {
  return taking(["string", "string"], (args, { select }) => {
    const unwanted = args[1]?.sql ?? select.compilation.bind(WHITE_SPACE, "text");
    return text(`${name}(${args[0].sql}, ${unwanted})`, [args[0]]);
  });
}

function side(name: string): Translation {
  return taking(["string", "int"], (args, site) =>
    text(`${name}(${args[0].sql}, ${count("length", 1, args, site)})`, args),
  );
}

const length = taking(["string"], ([{ sql }]) => ({ kind: "int", sql: `length(${sql})::bigint`, bound: LONGEST_TEXT }));

export const STRINGS: Translations = {
  toUpper: changeCase("upper"),
  upper: changeCase("upper"),
  toLower: changeCase("lower"),
  lower: changeCase("lower"),
  trim: trim("btrim"),
  btrim: trim("btrim"),
  ltrim: trim("ltrim"),
  rtrim: trim("rtrim"),
  left: side("left"),
  right: side("right"),
  substring: taking(["string", "int", "int"], (args, site) => {
    const most = args.length > 2 ? `, ${count("length", 2, args, site)}` : "";
    return text(`substr(${args[0].sql}, ${count("start", 1, args, site)} + 1${most})`, args);
  }),
  // An empty search is found around every character.
  replace: taking(["string", "string", "string"], (args) => {
    const [whole, search, replacement] = args.map(({ sql }) => sql);
    const spread = `${replacement} || array_to_string(string_to_array(${whole}, NULL) || ''::text, ${replacement})`;
    const plain = `replace(${whole}, ${search}, ${replacement})`;
    return text(
      args[1].constant ? plain : given(args, `CASE WHEN ${search} = '' THEN ${spread} ELSE ${plain} END`),
      args,
    );
  }),
  split: taking(["string", "string"], (args) => {
    const [whole, separator] = args.map(({ sql }) => sql);
    const parts = `CASE WHEN ${whole} = '' THEN ARRAY[''] ELSE string_to_array(${whole}, NULLIF(${separator}, '')) END`;
    return {
      kind: "list",
      item: { kind: "string", hasHighCharacters: args[0].hasHighCharacters },
      sql: given(args, parts),
    };
  }),
  char_length: length,
  character_length: length,
};

/** Each of these gives null for anything but two strings. */
export function testStrings(left: Lanes, operator: "starts with" | "ends with" | "contains", right: Lanes): Lanes {
  return across([left, right], (whole, part) => {
    if (whole.kind !== "string" || part.kind !== "string") return [];
    const tests = {
      "starts with": `starts_with(${whole.sql}, ${part.sql})`,
      "ends with": `(right(${whole.sql}, length(${part.sql})) = ${part.sql})`,
      contains: `(strpos(${whole.sql}, ${part.sql}) > 0)`,
    };
    return { kind: "bool", sql: tests[operator] };
  });
}
