import {
  BUILT_INS,
  checkScript,
  createReader,
  type Expression,
  GIVEN_GRAPH,
  type Pattern,
  plain,
  type Script,
  spellShape,
  WILDCARD,
} from "@minigql/dialect-rpq/internal/editing";
import type { Name } from "@minigql/parser/internal";
import { LooseReader, readLoosely } from "@minigql/parser/internal/editing";
import { match, P } from "ts-pattern";
import { type Candidate, type Mention, placeOf } from "../names/mention.js";
import { once } from "../once.js";
import { isSemicolon, type Language, spellPlainly } from "./language.js";

/** A name in force, and those that were before it. */
interface Binding {
  readonly name: string;
  readonly identity: string;
  /** An expression that has the name's value. */
  value?: Expression;
  readonly outer?: Binding;
}

function* inForce(innermost: Binding | undefined): Generator<Binding> {
  for (let binding = innermost; binding; binding = binding.outer) yield binding;
}

function leadingName({ name, span }: { name: string; span: Name["span"] }): Name {
  return { text: name, span: { ...span, end: Math.min(span.end, span.start + name.length) } };
}

function namesIn(pattern: Pattern): Name[] {
  if (pattern.kind === "tuple") return pattern.items.flatMap(namesIn);
  return pattern.name === WILDCARD ? [] : [leadingName(pattern)];
}

function builtIns(): Candidate[] {
  return Object.entries(BUILT_INS).map(([name, parameters]) => ({
    name,
    kind: "function",
    detail: `(${parameters.map(([kind]) => kind).join(", ")})`,
  }));
}

function builtInMention(name: Name): Mention {
  const detail = (): string | undefined => builtIns().find((each) => each.name === name.text)?.detail;
  return {
    ...placeOf(name),
    kind: "function",
    meaning: () => ({ description: detail() && name.text + detail() }),
    candidates: builtIns,
  };
}

function mentionsIn(script: Script): Mention[] {
  const shapes = once(() => checkScript(script, new Map([[GIVEN_GRAPH, plain("Graph")]])).shapes);
  const typeOf = (value: Expression | undefined): string | undefined => {
    const shape = value && shapes().get(value);
    return shape && spellShape(shape);
  };
  const mention = (name: Name, binding: Binding | undefined): Mention => ({
    ...placeOf(name),
    kind: "variable",
    meaning() {
      const type = typeOf(binding?.value);
      return { identities: binding && [binding.identity], description: type && `${name.text}: ${type}` };
    },
  });
  const found: Mention[] = [];
  const bind = (name: Name, outer: Binding, value?: Expression): Binding => {
    const binding = { name: name.text, identity: String(name.span.start), value, outer };
    found.push({ ...mention(name, binding), declares: true });
    return binding;
  };
  const use = (variable: Extract<Expression, { kind: "variable" }>, scope: Binding): void => {
    let binding: Binding | undefined = scope;
    while (binding && binding.name !== variable.name) binding = binding.outer;
    if (binding) binding.value ??= variable;
    const variables = (): Candidate[] =>
      Array.from(inForce(scope), ({ name, value }) => ({ name, kind: "variable", detail: typeOf(value) }));
    found.push({ ...mention(leadingName(variable), binding), candidates: () => [...variables(), ...builtIns()] });
  };
  const visit = (expression: Expression, scope: Binding): void => {
    const visitAll = (parts: readonly Expression[]): void => {
      for (const part of parts) visit(part, scope);
    };
    match(expression)
      .with({ kind: "variable" }, (variable) => use(variable, scope))
      .with({ kind: P.union("literal", "range") }, () => {})
      .with({ kind: P.union("tuple", "set") }, ({ items }) => visitAll(items))
      .with({ kind: "chain" }, ({ operands }) => visitAll(operands))
      .with({ kind: "repeat" }, ({ operand }) => visit(operand, scope))
      .with({ kind: "call" }, (call) => {
        found.push(builtInMention(leadingName(call)));
        visitAll(call.args);
      })
      .with({ kind: "function" }, ({ pattern, body }) =>
        visit(
          body,
          namesIn(pattern).reduce((outer, name) => bind(name, outer), scope),
        ),
      )
      .exhaustive();
  };
  let scope: Binding = { name: GIVEN_GRAPH, identity: GIVEN_GRAPH };
  for (const statement of script.statements) {
    visit(statement.operand, scope);
    if (statement.kind === "bind") scope = bind(leadingName(statement), scope, statement.operand);
  }
  return found;
}

export function createRpq(): Language {
  const reader = new LooseReader(createReader().definition);
  return {
    reader,
    nameTypes: ["name"],
    endsStatement: isSemicolon,
    mentions({ text }, statements) {
      const scripts = statements.map((statement) => readLoosely<Script>(reader, statement, text, ["print"]));
      return mentionsIn({ statements: scripts.flatMap((script) => script?.statements ?? []) });
    },
    spell: (name) => (name === WILDCARD ? undefined : spellPlainly(reader, name, "%name")),
  };
}
