import { match } from "ts-pattern";
import type { Clause, Projection, Query, RemoveItem, SetItem, YieldItem } from "../tree/clauses.js";
import type { Name } from "../tree/node.js";
import { printExpression, printIteration, printSubject } from "./expressions.js";
import { printDottedName, printName, printWord } from "./names.js";
import { printPattern } from "./patterns.js";
import { commas, spaced } from "./text.js";

type Of<Kind> = Extract<Clause, { kind: Kind }>;

function printAlias(alias: Name | undefined): string | undefined {
  return alias && `as ${printName(alias.text)}`;
}

function printProjection({ distinct, star, items, orderBy, skip, limit }: Projection): string {
  const columns = items.map(({ expression, alias }) => spaced(printExpression(expression), printAlias(alias)));
  const order = commas(orderBy, ({ expression, descending }) =>
    spaced(printExpression(expression), descending && "desc"),
  );
  return spaced(
    distinct && "distinct",
    (star ? ["*", ...columns] : columns).join(", "),
    order && `order by ${order}`,
    skip && `skip ${printExpression(skip)}`,
    limit && `limit ${printExpression(limit)}`,
  );
}

function printTarget(item: RemoveItem): string {
  return item.kind === "attribute"
    ? `${printSubject(item.subject)}.${printWord(item.name.text)}`
    : printName(item.variable.text) + item.labels.map((label) => `:${printWord(label.text)}`).join("");
}

function printSetItem(item: SetItem): string {
  return match(item)
    .with({ kind: "attribute" }, (target) => `${printTarget(target)} = ${printExpression(target.value)}`)
    .with(
      { kind: "attributes" },
      ({ variable, replace, value }) => `${printName(variable.text)} ${replace ? "=" : "+="} ${printExpression(value)}`,
    )
    .with({ kind: "labels" }, printTarget)
    .exhaustive();
}

function printMerge({ pattern, onCreate, onMatch }: Of<"merge">): string {
  return spaced(
    `merge ${printPattern(pattern)}`,
    onCreate.length > 0 && `on create set ${commas(onCreate, printSetItem)}`,
    onMatch.length > 0 && `on match set ${commas(onMatch, printSetItem)}`,
  );
}

function printYield({ field, alias }: YieldItem): string {
  return spaced(printName(field.text), printAlias(alias));
}

function printCall({ procedure, args, yields }: Of<"call">): string {
  return spaced(
    `call ${printDottedName(procedure.text)}${args ? `(${commas(args, printExpression)})` : ""}`,
    yields && `yield ${yields === "*" ? "*" : commas(yields, printYield)}`,
  );
}

function printSubquery({ optional, imports, query }: Of<"subquery">): string {
  const scope = imports && `(${imports === "*" ? "*" : commas(imports, (name) => printName(name.text))})`;
  return spaced(optional && "optional", "call", scope, `{ ${printQuery(query, " ")} }`);
}

function printLoadCsv({ headers, source, variable, delimiter }: Of<"loadCsv">): string {
  return spaced(
    "load csv",
    headers && "with headers",
    `from ${printExpression(source)}`,
    printAlias(variable),
    delimiter !== undefined && `fieldterminator ${JSON.stringify(delimiter)}`,
  );
}

function printClause(clause: Clause): string {
  return match(clause)
    .with({ kind: "match" }, ({ optional, patterns }) =>
      spaced(optional && "optional", "match", commas(patterns, printPattern)),
    )
    .with({ kind: "where" }, ({ condition }) => `where ${printExpression(condition)}`)
    .with({ kind: "create" }, ({ patterns }) => spaced("create", commas(patterns, printPattern)))
    .with({ kind: "merge" }, printMerge)
    .with({ kind: "set" }, ({ items }) => spaced("set", commas(items, printSetItem)))
    .with({ kind: "remove" }, ({ items }) => `remove ${commas(items, printTarget)}`)
    .with({ kind: "delete" }, ({ detach, targets }) =>
      spaced(detach && "detach", "delete", commas(targets, printExpression)),
    )
    .with({ kind: "with" }, { kind: "return" }, (projection) => spaced(projection.kind, printProjection(projection)))
    .with({ kind: "unwind" }, ({ list, variable }) => `unwind ${printExpression(list)} ${printAlias(variable)}`)
    .with({ kind: "call" }, printCall)
    .with({ kind: "subquery" }, printSubquery)
    .with({ kind: "foreach" }, (each) => `foreach (${printIteration(each)} | ${each.body.map(printClause).join(" ")})`)
    .with({ kind: "loadCsv" }, printLoadCsv)
    .exhaustive();
}

export function printQuery({ clauses, unions }: Query, separator: string): string {
  const branches = unions.flatMap(({ all, clauses }) => [all ? "union all" : "union", ...clauses.map(printClause)]);
  return [...clauses.map(printClause), ...branches].join(separator);
}
