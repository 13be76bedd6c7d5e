// Both ends of a relation type are node types.

import { didYouMean } from "@minigql/diagnostics";
import type { Name } from "@minigql/parser/internal";
import { printName } from "@minigql/parser/internal";
import type { Reporter } from "../../reporter.js";
import type { KnownSchema } from "../../schema/known-schema.js";

export function expectDeclaredEnd({ text, span }: Name, schema: KnownSchema, reporter: Reporter): void {
  if (schema.find("node", text)) return;
  reporter.error(span, {
    code: "UnknownLabel",
    message: `node type \`${text}\` is not declared`,
    hint: didYouMean(text, schema.labels("node")) ?? `declare it, as in \`(:${printName(text)} {name string})\``,
  });
}
