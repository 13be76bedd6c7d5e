// Values on which SQL and the embedded engine are apt to differ.
const VALUES = {
  int: ["0", "1", "-1", "7", "-7", "2", "9007199254740993", "9223372036854775807", "-9223372036854775807"],
  float: [
    "0.0",
    "-0.0",
    "1.0",
    "2.5",
    "-2.5",
    "0.1",
    "1e300",
    "1e-300",
    "9007199254740992.0",
    "0.0 / 0.0",
    "1.0 / 0.0",
  ],
  string: [
    "''",
    "'a'",
    "'B'",
    "'ab'",
    "' a '",
    "'é'",
    "'ß'",
    "'😀'",
    "'\\uFF21'",
    "'%_'",
    "'a\\\\'",
    "'12'",
    "'1.5'",
    "' -.5e1 '",
    "'TRUE'",
    "'NaN'",
    "'a,b'",
  ],
  bool: ["true", "false"],
  date: ["date('2020-02-29')", "date('1999-12-31')", "date('0044-03-15')"],
  moment: [
    "datetime('2020-01-01T12:00+02:00')",
    "datetime('2020-01-01T10:00:00.000000001Z')",
    "datetime('1960-01-01T00:00Z')",
  ],
  ints: ["[]", "[1]", "[1, 2]", "[2, 1, 7]", "[-1, 0]"],
  strings: ["[]", "['a']", "['B', 'a']", "['a,b', '\"', 'NULL']"],
};
const KINDS = Object.keys(VALUES);
const ORDERED = ["int", "float", "string", "bool", "date", "moment"];

/** Each `{kind}` is an expression of that kind. */
const FORMS = {
  int: `{int} + {int} | {int} - {int} | {int} * {int} | {int} / {int} | {int} % {int} | -{int} | abs({int}) | sign({int})
    | size({string}) | size({ints}) | toInteger({float}) | toInteger({string}) | {ints}[{int}] | head({ints}) | last({ints})
    | ({date}).year | ({moment}).hour`,
  float: `{float} + {float} | {float} * {int} | {int} - {float} | {float} / {float} | {int} / {float} | -{float}
    | abs({float}) | ceil({float}) | floor({float}) | round({float}) | sqrt({float}) | toFloat({int}) | toFloat({string})`,
  string: `{string} + {string} | toUpper({string}) | toLower({string}) | trim({string}) | ltrim({string}) | reverse({string})
    | substring({string}, 1) | substring({string}, 0, 1) | left({string}, 1) | right({string}, 1) | toString({int})
    | replace({string}, {string}, {string}) | toString({bool}) | toString({float}) | toString({date}) | {strings}[0]`,
  bool: `{int} < {int} | {int} = {float} | {int} >= {float} | {float} <= {float} | {float} = {float} | {float} <> {float}
    | {string} < {string} | {string} = {string} | {string} STARTS WITH {string} | {string} ENDS WITH {string}
    | {string} CONTAINS {string} | {int} IN {ints} | {float} IN {ints} | {string} IN {strings} | {int} IN [1, null] | {ints} = {ints}
    | {bool} AND {bool} | {bool} OR {bool} | {bool} XOR {bool} | NOT {bool} | toBoolean({string}) | {int} IS NULL | {date} < {date}
    | {moment} < {moment} | {moment} = {moment} | {int} = {string} | {int} < {string} | any(x IN {ints} WHERE x > {int})
    | all(x IN {ints} WHERE x < {int}) | single(x IN {ints} WHERE x > 0)`,
  ints: `[{int}, {int}] | {ints} + {ints} | {ints} + {int} | tail({ints}) | reverse({ints}) | {ints}[1..] | {ints}[..-1]
    | range(1, 3) | [x IN {ints} WHERE x > {int}]`,
  strings: "split({string}, {string}) | [{string}] | labels(n)",
};

function term(dice, kind, depth) {
  const deeper = (wanted) => term(dice, wanted, depth - 1);
  if (depth === 0 || dice.chance(20))
    return dice.chance(65) ? `n.${kind}${dice.between(1, 2)}` : `(${dice.pick(VALUES[kind])})`;
  if (!FORMS[kind] || dice.chance(12))
    return dice.chance(50)
      ? `coalesce(${deeper(kind)}, ${deeper(kind)})`
      : `CASE WHEN ${deeper("bool")} THEN ${deeper(kind)} ELSE ${deeper(kind)} END`;
  return `(${dice
    .pick(FORMS[kind].split(/\s\|\s/))
    .trim()
    .replace(/\{(\w+)\}/g, (_, wanted) => deeper(wanted))})`;
}

/** Nodes with a number `k` and two attributes of each kind, some unset. Half of the tables have only tame numbers. */
export function randomTable(dice) {
  const isTame = dice.chance(50);
  const valueFor = (kind) =>
    dice.pick(isTame && (kind === "int" || kind === "float") ? VALUES[kind].slice(0, 6) : VALUES[kind]);
  const attributes = () =>
    KINDS.flatMap((kind) => dice.some([1, 2], 85).map((at) => `${kind}${at}: ${valueFor(kind)}`));
  return `CREATE ${dice.list(8, 14, (k) => `(:T {${[`k: ${k}`, ...attributes()].join(", ")}})`).join(", ")}`;
}

export function randomTermQuery(dice) {
  const any = (kinds, depth = 2) => term(dice, dice.pick(kinds), depth);
  const direction = dice.pick(["", " DESC"]);
  const aggregate = () =>
    dice.pick([
      `sum(${any(["int"], 1)})`,
      `avg(${any(["int"], 0)} % 100)`,
      `${dice.pick(["min", "max"])}(${any(["int", "string", "bool", "date", "moment"], 1)})`,
      `count(DISTINCT ${any(KINDS, 1)})`,
    ]);
  const text = dice.either(
    () => `RETURN n.k, ${any(KINDS)} AS x ORDER BY n.k`,
    () => `WHERE ${any(["bool"])} RETURN n.k ORDER BY n.k`,
    () => `RETURN n.k ORDER BY ${any(KINDS, 1)}${direction}, n.k${dice.pick(["", " SKIP 2", " LIMIT 4"])}`,
    () => `RETURN ${any(["int", "string", "bool", "date"], 1)} AS x, ${aggregate()} AS y ORDER BY x${direction}`,
    () => `WITH n ORDER BY ${any(ORDERED, 1)}${direction}, n.k RETURN collect(${any(["int", "string"], 1)}) AS x`,
    () => `UNWIND ${any(["ints", "strings"])} AS x RETURN DISTINCT x ORDER BY x${direction}`,
  );
  return [`MATCH (n:T) ${text}`, { dialect: "cypher", isOrdered: true }];
}
