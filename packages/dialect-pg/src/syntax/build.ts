import { didYouMean, type Span } from "@minigql/diagnostics";
import { fail, quote } from "@minigql/dialect/internal";
import type { ReaderToken } from "@minigql/parser/internal";
import { match } from "ts-pattern";
import { commandNames, OPERATORS, type Signature, signatureOf, slotAt, takes, usageOf } from "./signatures.js";
import type { Assignment, Command, Operator, Word } from "./tree.js";
import { wordOf } from "./words.js";

const code = "UnexpectedSyntax";

function requireShape(name: Word, words: readonly Word[], { forms }: Signature, span: Span): void {
  if (forms.some((form) => takes(form, words.length))) return;
  const usage = `write ${forms.map((form) => `\`${usageOf(name.text, form)}\``).join(" or ")}`;
  const extra = words.find((_, at) => forms.every((form) => slotAt(form, at) === undefined));
  const takesValues = forms[0].includes("VALUE");
  const hint = takesValues ? `${usage}, with a value that has blanks in double quotes` : usage;
  if (extra)
    fail("syntax", { code, message: `\`${name.text}\` has a word too many: ${quote(extra.text)}`, hint }, extra.span);
  const last = words.at(-1);
  const message = `\`${name.text}\` needs more words${last ? ` after ${quote(last.text)}` : ""}`;
  fail("syntax", { code, message, hint }, last?.span ?? span);
}

function countOf(name: Word, { text, span }: Word): bigint {
  if (/^\d+$/.test(text)) return BigInt(text);
  const message = `the K of \`${name.text}\` must be a whole number, 0 or more, but is ${quote(text)}`;
  return fail("syntax", { code, message }, span);
}

function operatorOf({ text, span }: Word): Operator {
  const operator = OPERATORS.find((known) => known === text);
  if (operator) return operator;
  const message = `the OP of \`kHops\` must be a comparison, but is ${quote(text)}`;
  return fail("syntax", { code, message, hint: `write one of ${OPERATORS.join(" ")}` }, span);
}

function assignmentsOf(words: readonly Word[]): Assignment[] {
  return Array.from({ length: words.length / 2 }, (_, at) => ({ property: words[2 * at], value: words[2 * at + 1] }));
}

export function commandOf(tokens: readonly ReaderToken[], span: Span): Command {
  const [name, ...words] = tokens.map(wordOf);
  const signature = signatureOf(name.text);
  if (!signature) {
    const hint = didYouMean(name.text, commandNames()) ?? "`help` lists the commands";
    fail("syntax", { code: "UnknownCommand", message: `there is no command ${quote(name.text)}`, hint }, name.span);
  }
  requireShape(name, words, signature, span);
  const [first, second, third] = words;
  return match<Command["kind"], Command>(signature.kind)
    .with("populate", (kind) => ({ kind, files: words, span }))
    .with("addEdge", (kind) => ({ kind, edge: first, from: second, to: third, span }))
    .with("defVprop", "defEprop", (kind) => ({ kind, id: first, assignments: assignmentsOf(words.slice(1)), span }))
    .with("defVlabel", "defElabel", (kind) => ({ kind, id: first, label: second, span }))
    .with("sigma'", (kind) => ({ kind, id: first, span }))
    .with("propV", "propE", (kind) => ({ kind, count: countOf(name, first), property: second, span }))
    .with("kHops", (kind) => {
      const [property, operator, value] = words.slice(-3);
      const from = words.length === 5 ? second : undefined;
      return { kind, count: countOf(name, first), from, property, operator: operatorOf(operator), value, span };
    })
    .with("reachable", (kind) => ({ kind, from: first, to: second, label: third, span }))
    .with("showGraph", "help", "quit", (kind) => ({ kind, span }))
    .exhaustive();
}
