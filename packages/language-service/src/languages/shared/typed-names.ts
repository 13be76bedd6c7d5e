import type { Span } from "@minigql/diagnostics";
import { TEMPORAL_KINDS, temporalFieldNames } from "@minigql/graph/internal";
import { type Expression, type Name, type Program, printName } from "@minigql/parser/internal";
import { type Environment, printType, type Type } from "@minigql/typechecker";
import { type Candidate, type Meaning, type Mention, placeOf } from "../../names/mention.js";
import { type Owner, SchemaNames } from "../../names/schema-names.js";
import { once } from "../../once.js";
import { functionCandidates } from "./callables.js";
import { Facts } from "./facts.js";

/** Nothing for a type that has no attributes of the graph. */
function ownerOf(type: Type | undefined): Owner | undefined {
  if (!type || type.kind === "any") return {};
  return type.kind === "node" || type.kind === "edge" ? { element: type.kind, labels: type.labels } : undefined;
}

function fieldsOf(type: Type | undefined): Candidate[] {
  if (type?.kind === "map")
    return Array.from(type.fields ?? [], ([name, field]) => ({ name, kind: "attribute", detail: printType(field) }));
  const temporal = TEMPORAL_KINDS.find((kind) => kind === type?.kind);
  return temporal ? temporalFieldNames(temporal).map((name) => ({ name, kind: "attribute" })) : [];
}

/** Makes the mentions whose meaning depends on scopes and types. */
export class TypedNames {
  readonly schema: SchemaNames;
  private readonly facts: () => Facts;
  /** For each name, where it stands for a variable. */
  private readonly places = new Map<string, Name[]>();

  constructor(
    private readonly program: Program,
    private readonly environment: Environment,
  ) {
    this.facts = once(() => new Facts(program, environment));
    this.schema = new SchemaNames(environment.schema, () => this.facts().schema);
  }

  variable(name: Name, fits: (type: Type) => boolean = () => true): Mention {
    const namesakes = this.places.get(name.text) ?? [];
    this.places.set(name.text, namesakes);
    namesakes.push(name);
    return {
      ...placeOf(name),
      kind: "variable",
      meaning: () => this.meaningOfVariable(name),
      candidates: () =>
        new Facts(this.program, this.environment, name.span).visible
          .filter(({ variable }) => fits(variable.type))
          .map(({ name, variable: { type } }) => ({
            name,
            kind: "variable",
            detail: type.kind === "invalid" ? undefined : printType(type),
          })),
    };
  }

  attribute(name: Name, subject: Expression | Name): Mention {
    const subjectType = (): Type | undefined => this.typeOf(subject);
    return {
      ...placeOf(name),
      kind: "attribute",
      meaning: () => {
        const owner = ownerOf(subjectType());
        if (owner) return this.schema.meaningOfAttribute(name.text, owner);
        const field = fieldsOf(subjectType()).find((candidate) => candidate.name === name.text);
        return { description: field?.detail && `${name.text}: ${field.detail}` };
      },
      candidates: () => {
        const owner = ownerOf(subjectType());
        const functions = subjectType() ? [] : functionsUnder(subject);
        if (functions.length > 0) return functions;
        return owner ? this.schema.attributes(owner) : fieldsOf(subjectType());
      },
    };
  }

  typeOf(subject: Expression | Name): Type | undefined {
    if (!("kind" in subject)) return this.facts().typeAt(this.seenAs(subject).span);
    if (subject.kind !== "variable") return this.facts().typeAt(subject.span);
    return this.typeOf({ text: subject.name, span: subject.span });
  }

  /** A mention that the checker has skipped means what the last one before it does. */
  private seenAs(name: Name): Name {
    const facts = this.facts();
    if (facts.hasSeen(name)) return name;
    const { start } = this.statementAround(name.span);
    const earlier = (this.places.get(name.text) ?? []).filter(
      (other) => other.span.start >= start && other.span.start < name.span.start && facts.hasSeen(other),
    );
    return earlier.sort((one, other) => one.span.start - other.span.start).at(-1) ?? name;
  }

  private statementAround(span: Span): Span {
    return this.program.statements.findLast((statement) => statement.span.start <= span.start)?.span ?? span;
  }

  private meaningOfVariable(name: Name): Meaning {
    const identity = this.facts().identityOf(this.seenAs(name));
    const type = this.typeOf(name);
    return {
      identities: identity === undefined ? [] : [identity],
      description: type && `${printName(name.text)}: ${printType(type)}`,
    };
  }
}

/** The `duration` of `duration.between` reads as a variable until its brackets are written. */
function functionsUnder(subject: Expression | Name): Candidate[] {
  if (!("kind" in subject) || subject.kind !== "variable") return [];
  const lead = `${subject.name.toLowerCase()}.`;
  return functionCandidates()
    .filter(({ name }) => name.toLowerCase().startsWith(lead))
    .map((candidate) => ({ ...candidate, name: candidate.name.slice(lead.length) }));
}
