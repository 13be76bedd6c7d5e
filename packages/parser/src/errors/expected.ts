import type { Expectation } from "../driver/grammar.js";

/** Rules that a message names as a whole, instead of listing the tokens that they can begin with. */
const RULES_BY_PHRASE: Readonly<Record<string, readonly string[]>> = {
  "an expression": [
    "expression",
    "exclusion",
    "conjunction",
    "negation",
    "comparison",
    "predicate",
    "sum",
    "product",
    "power",
    "signed",
    "labelTest",
  ],
  "an operator": ["comparisonOperator", "predicateOperator", "sumOperator", "productOperator", "powerOperator"],
  "a clause": ["clause", "command", "transactionAction", "unionBranch"],
  "a declaration": ["declaration"],
  "a pattern": ["pattern", "anonymousPattern", "comprehendedPattern"],
  "a node such as `(a)`": ["node", "path", "pathWithEdges", "group"],
  "an edge": ["edge", "step"],
  "a quantifier": ["pathQuantifier"],
  "a label": ["label", "labelName", "labelUnion", "labelIntersection", "labelNegation", "labelAtom"],
  "a type": ["type"],
  "a variable": ["setItem", "removeItem"],
};

const TOKEN_PHRASES: Readonly<Record<string, string>> = {
  "%word": "a name",
  "%name": "a name",
  "%variable": "a name",
  "%number": "a number",
  "%string": "a string",
  "%parameter": "a parameter",
  "%divider": "|",
};

/** What else may go on after an operand. Where any operator could stand, "an operator" covers these too. */
const OPERATOR_LIKE = ["and", "or", "xor", "is", ".", "[", ":", "(", "{", "|", "&", "an edge"];

/** Other spellings of words that are listed, and words that are read only to be ignored. */
const UNLISTED = ["ascending", "descending", "offset", "rel", "using"];

/** What "an expression" covers, where it is listed. */
const OPERAND_LIKE = ["not", "-", "+", "%name", "%variable", "a pattern", "a node such as `(a)`"];

/** What could stand at a place, as in "`,`, `)` or an operator". */
export function describeExpected(expected: Expectation, spell: (keyword: string) => string): string {
  const phrases = Object.entries(RULES_BY_PHRASE).flatMap(([phrase, rules]) =>
    rules.map((rule) => [rule, phrase] as const),
  );
  const choices = expected.terminals(new Map(phrases));
  const covered = [
    ...UNLISTED,
    ...(choices.has("an operator") ? OPERATOR_LIKE : []),
    ...(choices.has("an expression") ? OPERAND_LIKE : []),
  ];
  const shown = [...choices]
    .filter((choice) => !covered.includes(choice))
    .map((choice) => TOKEN_PHRASES[choice] ?? choice);
  return listChoices(shown, spell);
}

/** Phrases, which hold a space, and then terminals in backticks. */
export function listChoices(choices: readonly string[], spell = (terminal: string): string => terminal): string {
  const sorted = [...new Set(choices)].sort();
  const isPhrase = (choice: string): boolean => choice.includes(" ");
  const listed = [
    ...sorted.filter(isPhrase),
    ...sorted.filter((choice) => !isPhrase(choice)).map((terminal) => `\`${spell(terminal)}\``),
  ];
  const last = listed.pop() ?? "the end of the text";
  return listed.length === 0 ? last : `${listed.join(", ")} or ${last}`;
}
