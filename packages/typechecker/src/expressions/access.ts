import type { Span } from "@minigql/diagnostics";
import { TEMPORAL_KINDS, temporalFieldKind } from "@minigql/graph/internal";
import type { LabelExpression, MapProjectionItem, Name } from "@minigql/parser/internal";
import { match } from "ts-pattern";
import type { Checker } from "../checker.js";
import { expectStringKey } from "../rules/expressions/key-is-string.js";
import { unknownKey } from "../rules/expressions/map-has-key.js";
import { noSuchField } from "../rules/expressions/value-has-attributes.js";
import { expectKind } from "../rules/expressions/value-has-kind.js";
import { readAttribute } from "../schema/attribute-reads.js";
import { checkLabelsRead, storedLabels } from "../schema/labels.js";
import { constant, invalid, type Term } from "../typed/terms.js";
import { ANY, BOOL, elementOf, INT, isUnknown, MAP, nullableWith, orNull, type Type } from "../types/type.js";
import { checkExpression, type ExpressionOf } from "./expression.js";
import type { Site } from "./site.js";

const LARGEST_INT = 2n ** 63n - 1n;

export function attributeOf(subject: Term, name: Name, span: Span, checker: Checker): Term {
  const { type } = subject;
  const read = { kind: "attribute", name: name.text, whenUnset: "null", args: [subject], span } as const;
  if (type.kind === "invalid") return invalid(span);
  if (type.kind === "node" || type.kind === "edge") return { ...read, ...readAttribute(subject, name, checker) };
  if (isUnknown(type)) return { ...read, type: ANY };
  if (type.kind === "map") {
    const field = type.fields?.get(name.text) ?? (type.values && orNull(type.values));
    if (field || !type.fields || !checker.isStrict)
      return { ...read, type: field && checker.program.typesAttributes ? nullableWith(field, [type]) : ANY };
    return checker.error(name.span, unknownKey(name.text, [...type.fields.keys()]));
  }
  const temporal = TEMPORAL_KINDS.find((kind) => kind === type.kind);
  const kind = temporal && temporalFieldKind(temporal, name.text);
  if (kind) return { ...read, type: nullableWith({ kind }, [type]) };
  return checker.error(name.span, noSuchField(type, name.text));
}

export function checkIndex(expression: ExpressionOf<"index">, site: Site): Term {
  const { checker } = site;
  const subject = expectKind(
    checkExpression(expression.subject, site),
    ["list", "map", "node", "edge"],
    "`[ ]`",
    checker,
  );
  const index = checkExpression(expression.index, site);
  const { span } = expression;
  if (subject.type.kind === "list") expectKind(index, ["int"], "a list's index", checker);
  else if (!isUnknown(subject.type)) expectStringKey(index, checker);
  return {
    kind: "index",
    args: [subject, index],
    type: orNull((subject.type.kind === "map" && subject.type.values) || elementOf(subject.type)),
    span,
  };
}

export function checkSlice({ subject, from, to, span }: ExpressionOf<"slice">, site: Site): Term {
  const list = expectKind(checkExpression(subject, site), ["list"], "`[..]`", site.checker);
  const bounds = [from, to].map((bound, at) =>
    bound
      ? expectKind(checkExpression(bound, site), ["int"], "a list's index", site.checker)
      : constant(at === 0 ? 0n : LARGEST_INT, INT, span),
  );
  return {
    kind: "slice",
    args: [list, ...bounds],
    type: nullableWith(
      list.type,
      bounds.map((bound) => bound.type),
    ),
    span,
  };
}

export function labelTest(subject: Term, labels: LabelExpression | undefined, span: Span, checker: Checker): Term {
  const { kind } = expectKind(subject, ["node", "edge"], "a label test", checker).type;
  if (kind === "node" || kind === "edge") checkLabelsRead(kind, labels, checker);
  const stored = labels && kind !== "edge" ? storedLabels(labels, checker) : labels;
  return { kind: "hasLabels", labels: stored, args: [subject], type: nullableWith(BOOL, [subject.type]), span };
}

export function checkMapProjection({ subject, items, span }: ExpressionOf<"mapProjection">, site: Site): Term {
  const { checker } = site;
  const source = expectKind(checkExpression(subject, site), ["map", "node", "edge"], "a map projection", checker);
  const entries = items.map((item) =>
    match<MapProjectionItem, [string | undefined, Term]>(item)
      .with({ kind: "attribute" }, ({ name }) => [
        name.text,
        checker.facts.narrowed(attributeOf(source, name, item.span, checker)),
      ])
      .with({ kind: "allAttributes" }, () => [undefined, source])
      .with({ kind: "entry" }, ({ key, value }) => [key.text, checkExpression(value, site)])
      .with({ kind: "variable" }, ({ name }) => [
        name.text,
        checkExpression({ kind: "variable", name: name.text, span: name.span }, site),
      ])
      .exhaustive(),
  );
  const args = [source, ...entries.map(([, value]) => value)];
  const fields = entries.flatMap(([key, value]): [string, Type][] => (key === undefined ? [] : [[key, value.type]]));
  const type: Type = fields.length === entries.length ? { kind: "map", fields: new Map(fields) } : MAP;
  return {
    kind: "mapProjection",
    keys: entries.map(([key]) => key),
    args,
    type: nullableWith(type, [source.type]),
    span,
  };
}
