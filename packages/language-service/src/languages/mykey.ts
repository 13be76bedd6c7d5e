import {
  createReader,
  type Delete,
  type Expression,
  type Merge,
  type MergeBy,
  type Name,
  type Node,
  type Program,
  type Relationship,
  type Return,
} from "@minigql/dialect-mykey/internal/editing";
import type { Schema } from "@minigql/graph";
import { walk } from "@minigql/normalizer/internal";
import { LooseReader, readLoosely } from "@minigql/parser/internal/editing";
import { match, P } from "ts-pattern";
import { type Candidate, type Mention, placeOf } from "../names/mention.js";
import { type Owner, SchemaNames } from "../names/schema-names.js";
import { type Language, spellPlainly } from "./language.js";

type Part = Expression | Node | Relationship | Merge | MergeBy | Delete | Return;

const CLAUSE_OPENERS = ["MATCH", "OPTION", "WHERE", "MERGE", "SET", "DELETE", "RETURN"];

function printOwner({ element, labels = [] }: Owner): string {
  return [element === "node" ? "node" : "relationship", ...labels].join(" ");
}

/** A variable is the same throughout a program, and has the label that it is first written with. */
function mentionsIn(program: Program, given: Schema | undefined): Mention[] {
  const schema = new SchemaNames(given);
  const owners = new Map<string, Owner>();
  const variables = (): Candidate[] =>
    Array.from(owners, ([name, owner]) => ({ name, kind: "variable", detail: printOwner(owner) }));
  const variable = (name: Name): Mention => ({
    ...placeOf(name),
    kind: "variable",
    candidates: variables,
    meaning() {
      const owner = owners.get(name.text);
      return owner ? { identities: [name.text], description: `${name.text}: ${printOwner(owner)}` } : {};
    },
  });
  const property = (owner: Name, name?: Name): Mention[] => [
    variable(owner),
    ...(name ? [schema.attribute(name, () => owners.get(owner.text) ?? {})] : []),
  ];
  const bind = (element: "node" | "edge", name?: Name, label?: Name): Mention[] => {
    if (name && !owners.get(name.text)?.labels) owners.set(name.text, { element, labels: label && [label.text] });
    return [...(name ? [{ ...variable(name), declares: true }] : []), ...(label ? [schema.label(label, element)] : [])];
  };
  const inPart = (part: Part): Mention[] =>
    match<Part, Mention[]>(part)
      .with({ kind: "node" }, ({ variable, label }) => bind("node", variable, label))
      .with({ kind: "relationship" }, ({ variable, type }) => bind("edge", variable, type))
      .with({ kind: "property" }, ({ variable, name }) => property(variable, name))
      .with({ kind: "return" }, ({ items }) => items.flatMap((item) => property(item.variable, item.property)))
      .with({ kind: "merge" }, ({ pairs }) =>
        pairs.map(({ name }) => schema.attribute(name, () => ({ element: "edge" }))),
      )
      .with({ kind: "mergeBy" }, ({ from, to }) => [schema.label(from, "edge"), schema.label(to, "edge")])
      .with({ kind: "each" }, ({ by }) => [schema.label(by, "edge")])
      .with({ kind: "delete" }, (clause) => clause.variables.map(variable))
      .with({ kind: "name" }, ({ name }) => [variable(name)])
      .with({ kind: "is" }, (test) => [
        variable(test.variable),
        schema.label(test.label, owners.get(test.variable.text)?.element ?? "node"),
      ])
      .with({ kind: "inLabels" }, (test) => [schema.label(test.name, "node"), variable(test.variable)])
      .with({ kind: "inId" }, (test) => [{ ...placeOf(test.name), kind: "string" }, variable(test.variable)])
      .with({ kind: P.union("id", "labels", "exists") }, (call) => [variable(call.variable)])
      .with({ kind: P.union("collect", "intersect") }, (call) => [call.variable, call.other ?? []].flat().map(variable))
      .otherwise(() => []);
  const found: Mention[][] = [];
  walk(program, (part) => {
    found.push(inPart(part as Part));
    return true;
  });
  return found.flat();
}

export function createMykey(): Language {
  const reader = new LooseReader(createReader().definition);
  return {
    reader,
    nameTypes: ["name"],
    endsStatement: () => false,
    mentions({ text, schema }, [tokens = []]) {
      const program = readLoosely<Program>(reader, tokens, text, CLAUSE_OPENERS);
      return program ? mentionsIn(program, schema) : [];
    },
    spell: (name, kind) => spellPlainly(reader, name, kind === "variable" ? "%name" : "%word"),
  };
}
