import { highlight, type Kind } from "@minigql/language-service";
import {
  type SemanticTokens,
  SemanticTokensBuilder,
  type SemanticTokensLegend,
  SemanticTokenTypes,
} from "vscode-languageserver";
import type { TextDocument } from "vscode-languageserver-textdocument";
import { documentOf } from "../text.js";

const TYPES: Readonly<Record<Kind, SemanticTokenTypes>> = {
  keyword: SemanticTokenTypes.keyword,
  label: SemanticTokenTypes.class,
  relation: SemanticTokenTypes.interface,
  attribute: SemanticTokenTypes.property,
  function: SemanticTokenTypes.function,
  variable: SemanticTokenTypes.variable,
  parameter: SemanticTokenTypes.parameter,
  string: SemanticTokenTypes.string,
  number: SemanticTokenTypes.number,
  comment: SemanticTokenTypes.comment,
  operator: SemanticTokenTypes.operator,
};

export const LEGEND: SemanticTokensLegend = { tokenTypes: Object.values(TYPES), tokenModifiers: [] };

export function semanticTokens(source: TextDocument): SemanticTokens {
  const document = documentOf(source);
  const builder = new SemanticTokensBuilder();
  for (const { start, end, kind } of highlight(document)) {
    // Few editors take a token of several lines.
    for (const { 0: part, index } of document.text.slice(start, end).matchAll(/[^\r\n]+/g)) {
      const { line, character } = source.positionAt(start + index);
      builder.push(line, character, part.length, LEGEND.tokenTypes.indexOf(TYPES[kind]), 0);
    }
  }
  return { data: builder.build().data };
}
