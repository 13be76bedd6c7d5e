import type { Span } from "@minigql/diagnostics";
import moo from "moo";
import { START_OF_TEXT } from "../driver/derivation.js";
import { Grammar, type Outcome } from "../driver/grammar.js";
import type { RuleAction } from "../driver/rules.js";
import type { Tables } from "../driver/tables.js";
import { Places } from "../lexer/places.js";
import { tokenClass } from "../lexer/token.js";
import type { ReaderDefinition, ReaderToken } from "../reader.js";

/** A token or a comment. Its type is the lexer's rule, `unclosed` for a quote that is still open, or `stray`. */
export type Piece = ReaderToken;

interface Definition extends Pick<ReaderDefinition, "lexer" | "terminalsOf" | "tables"> {
  readonly actions: readonly RuleAction<never>[];
  /** Gives the tokens what the grammar needs to know of their neighbours. */
  prepare?(pieces: readonly Piece[]): readonly Piece[];
}

const NOT_IN_GRAMMAR = ["comment", "unclosed", "stray"];

/** Runs a language's own lexer and grammar over text that is being written. */
export class LooseReader {
  readonly tables: Tables;
  private readonly lexer: moo.Lexer;
  private readonly grammar: Grammar<Piece>;

  constructor(private readonly definition: Definition) {
    const { unclosed = /"[^\r\n]*/ } = definition.lexer;
    this.lexer = moo.compile({ ...definition.lexer, unclosed, stray: { match: /[\s\S]/, lineBreaks: true } });
    this.tables = definition.tables;
    this.grammar = new Grammar(definition.tables, definition.actions as readonly RuleAction<Piece>[]);
  }

  /** The terminals of the grammar that are words. */
  keywords(): string[] {
    return this.tables.terminals.filter((terminal) => /^\w+$/.test(terminal));
  }

  /** All of the text but its space. A mistake does not end it. */
  pieces(text: string): Piece[] {
    const pieces: Piece[] = [];
    const places = new Places(text);
    const skipped = text.startsWith("\ufeff") ? 1 : 0;
    for (const { type = "stray", text: written, offset } of this.lexer.reset(text.slice(skipped))) {
      if (type !== "space") pieces.push(this.piece(type, written, places.span(offset + skipped, written.length)));
    }
    return pieces;
  }

  parse(tokens: readonly Piece[]): Outcome {
    return this.grammar.parse("program", this.definition.prepare?.(tokens) ?? tokens);
  }

  /** The terminals that may stand in place of the last token. Absent if the text goes wrong before it. */
  expectedAtLast(tokens: readonly Piece[]): Set<string> | undefined {
    const prepared = this.definition.prepare?.(tokens) ?? tokens;
    const probe = [...prepared.slice(0, -1), this.piece("stray", "", START_OF_TEXT)];
    const { mismatch } = this.grammar.parse("program", probe);
    return mismatch?.index === tokens.length - 1 ? mismatch.expected.terminals() : undefined;
  }

  private piece(type: string, text: string, span: Span): Piece {
    const terminals = NOT_IN_GRAMMAR.includes(type) ? "%stray" : this.definition.terminalsOf(type, text);
    return { type, text, span, terminals: tokenClass(terminals) };
  }
}
