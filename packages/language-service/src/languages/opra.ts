import {
  type Argument,
  type Call,
  createReader,
  type Definition,
  type Item,
  type Name,
  type PathDeclaration,
  type Program,
  type Query,
  type Statement,
} from "@minigql/dialect-opra/internal/editing";
import { walk } from "@minigql/normalizer/internal";
import { LooseReader, readLoosely } from "@minigql/parser/internal/editing";
import { match } from "ts-pattern";
import { type Candidate, type Mention, placeOf } from "../names/mention.js";
import { type Owner, SchemaNames } from "../names/schema-names.js";
import { isSemicolon, type Language, spellPlainly } from "./language.js";

type Part = Query | PathDeclaration | Item | Call | Argument;

const OPENERS = ["LET", "IN", "MATCH", "SUCH", "WHERE", "HAVING", "MINIMIZE", "MAXIMIZE"];

function printDefinition({ name, parameters }: Definition): string {
  return ["LET", ...[name, ...parameters].map(({ text }) => text)].join(" ");
}

const identityOf = ({ span }: Definition): string => `LET ${span.start}`;

/** The name before brackets: an earlier LET, or else a property. */
function calleeMention(name: Name, arity: number, definitions: readonly Definition[], schema: SchemaNames): Mention {
  const owner: Owner = { element: arity === 2 ? "edge" : "node" };
  const definition = definitions.find((each) => each.name.text === name.text);
  const candidates = (): Candidate[] => [...definitions.map(definitionCandidate), ...schema.attributes(owner)];
  if (!definition) return { ...schema.attribute(name, () => owner), candidates };
  return {
    ...placeOf(name),
    kind: "function",
    declares: name === definition.name,
    meaning: () => ({ identities: [identityOf(definition)], description: printDefinition(definition) }),
    candidates: name === definition.name ? undefined : candidates,
  };
}

function definitionCandidate(definition: Definition): Candidate {
  return { name: definition.name.text, kind: "function", detail: printDefinition(definition) };
}

/** The body of each LET has variables of its own, and so has the query. */
function mentionsInScope(
  scope: Definition | Query,
  definitions: readonly Definition[],
  schema: SchemaNames,
): Mention[] {
  const roles = new Map<string, string>();
  const variables = (): Candidate[] => Array.from(roles, ([name, detail]) => ({ name, kind: "variable", detail }));
  const variable = (name: Name, role?: string): Mention => {
    if (role && !roles.has(name.text)) roles.set(name.text, role);
    return {
      ...placeOf(name),
      kind: "variable",
      declares: role !== undefined,
      candidates: variables,
      meaning: () => ({
        identities: [`${scope.span.start} ${name.text}`],
        description: roles.has(name.text) ? `${name.text}: ${roles.get(name.text)}` : undefined,
      }),
    };
  };
  const found: Mention[][] = [scope.kind === "LET" ? scope.parameters.map((name) => variable(name, "parameter")) : []];
  walk(scope, (part) => {
    found.push(
      match<Part, Mention[]>(part as Part)
        .with({ kind: "MATCH" }, ({ paths }) => paths.map((name) => variable(name)))
        .with({ kind: "path" }, ({ name, from, to }) => [
          variable(name, "path"),
          variable(from, "node"),
          variable(to, "node"),
        ])
        .with({ kind: "item" }, (item) => [
          ...(item.function ? [calleeMention(item.function, 1, definitions, schema)] : []),
          variable(item.name, "node"),
        ])
        .with({ kind: "call" }, ({ name, args }) => {
          const mention = calleeMention(name, args.length, definitions, schema);
          // Until its arguments are written, it may be a property of an edge as well.
          const candidates = (): Candidate[] => [...definitions.map(definitionCandidate), ...schema.attributes({})];
          return [args.length === 2 ? mention : { ...mention, candidates }];
        })
        .with({ kind: "argument" }, ({ name }) => [variable(name)])
        .otherwise(() => []),
    );
    return true;
  });
  return found.flat();
}

function mentionsIn({ declarations, body }: Statement, schema: SchemaNames): Mention[] {
  return [
    ...declarations.flatMap((definition, at) => [
      calleeMention(definition.name, definition.parameters.length, [definition], schema),
      ...mentionsInScope(definition, declarations.slice(0, at), schema),
    ]),
    ...mentionsInScope(body, declarations, schema),
  ];
}

export function createOpra(): Language {
  const reader = new LooseReader(createReader().definition);
  return {
    reader,
    nameTypes: ["name", "keyword"],
    endsStatement: isSemicolon,
    mentions({ text, schema }, statements) {
      const names = new SchemaNames(schema);
      return statements
        .flatMap((statement) => readLoosely<Program>(reader, statement, text, OPENERS)?.statements ?? [])
        .flatMap((statement) => mentionsIn(statement, names));
    },
    spell: (name) => spellPlainly(reader, name, "%name"),
  };
}
