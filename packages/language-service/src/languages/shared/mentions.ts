import { walk } from "@minigql/normalizer/internal";
import type {
  Clause,
  Expression,
  MapProjectionItem,
  Name,
  Pattern,
  Program,
  RemoveItem,
  SetItem,
  Statement,
} from "@minigql/parser/internal";
import { type Piece, printWord, unquote } from "@minigql/parser/internal/editing";
import type { Environment } from "@minigql/typechecker";
import { type Candidate, type Mention, placeOf } from "../../names/mention.js";
import { fieldCandidates, functionCandidates, meaningOfFunction, procedureMention } from "./callables.js";
import { mentionsInDeclaration, mentionsInIndex } from "./declarations.js";
import { labelsIn, mentionsInPattern } from "./patterns.js";
import { TypedNames } from "./typed-names.js";

type Part = Statement | Clause | Expression | SetItem | RemoveItem;
type PartOf<Kind extends Part["kind"]> = Extract<Part, { kind: Kind }>;

/** Each rule gives the names that stand directly in a part of the tree. An outer part has the first word on a name. */
type Rules = { readonly [Kind in Part["kind"]]?: (part: PartOf<Kind>) => Mention[] };

function rulesFor(names: TypedNames, { procedures }: Environment): Rules {
  const declared = (name: Name): Mention => ({ ...names.variable(name, () => false), declares: true });
  const declaresVariable = ({ variable }: { variable: Name }): Mention[] => [declared(variable)];
  const inProjection = ({ items }: PartOf<"with" | "return">): Mention[] =>
    items.flatMap(({ alias }) => (alias ? [declared(alias)] : []));
  const inIndex = ({ target }: PartOf<"createIndex" | "dropIndex">): Mention[] =>
    target ? mentionsInIndex(target, names.schema) : [];
  const operand = (name: Name): Mention => {
    const mention = names.variable(name);
    return { ...mention, candidates: () => [...(mention.candidates?.() ?? []), ...functionCandidates()] };
  };
  const called = (name: Name): Mention => ({
    ...placeOf(name),
    kind: "function",
    meaning: () => meaningOfFunction(name.text),
    candidates: functionCandidates,
  });
  const inMapProjection = (item: MapProjectionItem, subject: Expression): Mention[] => {
    if (item.kind === "attribute") return [names.attribute(item.name, subject)];
    if (item.kind === "entry") return [{ ...placeOf(item.key), kind: "attribute" }];
    if (item.kind !== "variable") return [];
    return [{ ...names.variable(item.name), rewrite: (written) => `${printWord(item.name.text)}: ${written}` }];
  };
  const inCall = ({ procedure, yields = [] }: Extract<Clause, { kind: "call" }>): Mention[] => {
    const candidates = (): Candidate[] => fieldCandidates(procedures?.get(procedure.text));
    const fields = (yields === "*" ? [] : yields).flatMap(({ field, alias }): Mention[] =>
      alias
        ? [{ ...placeOf(field), kind: "attribute", candidates }, declared(alias)]
        : [{ ...declared(field), candidates, rewrite: (written) => `${printWord(field.text)} as ${written}` }],
    );
    return [procedureMention(procedure, procedures), ...fields];
  };
  return {
    query: ({ declarations }) => declarations.flatMap((each) => mentionsInDeclaration(each, names.schema)),
    createIndex: inIndex,
    dropIndex: inIndex,
    with: inProjection,
    return: inProjection,
    unwind: declaresVariable,
    foreach: declaresVariable,
    loadCsv: declaresVariable,
    comprehension: declaresVariable,
    quantifier: declaresVariable,
    reduce: ({ accumulator, variable }) => [declared(accumulator), declared(variable)],
    subquery: (part) =>
      ("imports" in part && part.imports !== "*" ? (part.imports ?? []) : []).map((name) => names.variable(name)),
    call: (part) => ("procedure" in part ? inCall(part) : [called(part.name)]),
    countRows: ({ span }) => [called({ text: "count", span: { ...span, end: span.start + "count".length } })],
    // An item of a map projection has the same kinds, but no subject, and a name that is not a string.
    variable: ({ name, span }) => (typeof name === "string" ? [operand({ text: name, span })] : []),
    attribute: ({ subject, name }) => (subject ? [names.attribute(name, subject)] : []),
    mapProjection: ({ subject, items }) => items.flatMap((item) => inMapProjection(item, subject)),
    map: ({ entries }) => entries.map(({ key }) => ({ ...placeOf(key), kind: "attribute" })),
    attributes: ({ variable, value }) => [
      names.variable(variable),
      ...(value.kind === "map" ? value.entries.map(({ key }) => names.attribute(key, variable)) : []),
    ],
    labels: ({ variable, labels }) => [
      names.variable(variable),
      ...labels.map((label) => names.schema.label(label, "node")),
    ],
    hasLabels: ({ subject, labels }) =>
      labelsIn(labels).map((label) => {
        const element = (): "node" | "edge" => (names.typeOf(subject)?.kind === "edge" ? "edge" : "node");
        return {
          ...names.schema.label(label, "node"),
          meaning: () => names.schema.meaningOfLabel(label.text, element()),
          candidates: () => names.schema.labels(element()),
        };
      }),
  };
}

function parametersIn(tokens: readonly Piece[]): Mention[] {
  const parameters = tokens
    .filter(({ type }) => type === "parameter")
    .map(({ text, span }) => placeOf({ text: `$${unquote(text.slice(1))}`, span }));
  return parameters.map((parameter) => ({
    ...parameter,
    kind: "parameter",
    meaning: () => ({ identities: [parameter.name] }),
    candidates: () => parameters.map(({ name }) => ({ name, kind: "parameter" })),
  }));
}

function isPattern(part: object): part is Pattern {
  return "steps" in part;
}

export function mentionsIn(program: Program, tokens: readonly Piece[], { schema, procedures }: Environment): Mention[] {
  const names = new TypedNames(program, { schema, procedures });
  const rules = rulesFor(names, { procedures }) as Partial<Record<string, (part: object) => Mention[]>>;
  const found: Mention[][] = [parametersIn(tokens)];
  walk(program, (part) => {
    if (isPattern(part)) found.push(mentionsInPattern(part, names));
    else if ("kind" in part) found.push(rules[String(part.kind)]?.(part) ?? []);
    return true;
  });
  return found.flat();
}
