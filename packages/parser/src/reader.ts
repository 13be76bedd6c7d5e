import { didYouMean, type Problem, type Span } from "@minigql/diagnostics";
import moo from "moo";
import { START_OF_TEXT } from "./driver/derivation.js";
import { Grammar, type Mismatch } from "./driver/grammar.js";
import type { Lexeme, RuleAction } from "./driver/rules.js";
import type { Tables } from "./driver/tables.js";
import { listChoices } from "./errors/expected.js";
import { fail } from "./errors/fault.js";
import { checkDepth } from "./errors/limits.js";
import { checkTokenCount } from "./errors/memory.js";
import { quote } from "./errors/quote.js";
import { Places } from "./lexer/places.js";
import { spanWithin, tokenClass } from "./lexer/token.js";

/** A token of a `Reader`. Its type is the name of the lexer's rule. */
export interface ReaderToken extends Lexeme {
  readonly type: string;
  readonly text: string;
}

/** Where a text stops making sense, and the message that the reader would give. */
export interface SyntaxFault {
  readonly problem: Problem;
  readonly span: Span;
  /** The tokens before the fault. */
  readonly before: readonly ReaderToken[];
  /** Absent at the end of the text. Text that makes no token has the type `stray`. */
  readonly found?: ReaderToken;
}

export interface ReaderDefinition {
  /** moo's rules. Tokens of the types `space` and `comment` are dropped. */
  readonly lexer: moo.Rules;
  /** The terminals that a token matches, with spaces between them, such as `%name` or `Positive %name`. */
  terminalsOf(type: string, text: string, previous?: ReaderToken): string;
  /** What tools/grammar/generate.js has made of the grammar, whose first rule is `program`. */
  readonly tables: Tables;
  readonly actions: readonly RuleAction<ReaderToken>[];
  /** What messages call a rule or a `%terminal`, in two words or more. */
  readonly phrases: Readonly<Record<string, string>>;
  /** Words a syntax error in the language's own way. */
  reword?(fault: SyntaxFault): Problem;
}

/** Reads a language with its own lexer and grammar. A syntax error is thrown as a `QueryError`. */
export class Reader<Tree extends object> {
  private readonly lexer: moo.Lexer;
  private readonly grammar: Grammar<ReaderToken>;

  constructor(readonly definition: ReaderDefinition) {
    this.lexer = moo.compile({ ...definition.lexer, stray: moo.error });
    this.grammar = new Grammar(definition.tables, definition.actions);
  }

  /** The first character that makes no token is the last token, of the type `stray`. */
  tokens(source: string): ReaderToken[] {
    const tokens: ReaderToken[] = [];
    const places = new Places(source);
    const skipped = source.startsWith("\ufeff") ? 1 : 0;
    for (const { type = "stray", text: whole, offset } of this.lexer.reset(source.slice(skipped))) {
      if (type === "space" || type === "comment") continue;
      checkTokenCount(tokens.length + 1);
      const [text] = type === "stray" ? whole.slice(0, 2) : [whole];
      const terminals = type === "stray" ? "%stray" : this.definition.terminalsOf(type, text, tokens.at(-1));
      tokens.push({ type, text, span: places.span(offset + skipped, text.length), terminals: tokenClass(terminals) });
    }
    return tokens;
  }

  /** Code may recurse on the tree, as its depth is limited. */
  parse(source: string): Tree {
    const tokens = this.tokens(source);
    const outcome = this.grammar.parse("program", tokens);
    if (outcome.mismatch) {
      const fault = this.faultAt(outcome.mismatch, tokens);
      fail(this.definition.reword?.(fault) ?? fault.problem, fault.span);
    }
    const tree = outcome.build(source) as Tree;
    checkDepth(tree);
    return tree;
  }

  /** How many ways the grammar has to read the text, which should never be more than one. */
  readings(source: string): number {
    const outcome = this.grammar.parse("program", this.tokens(source));
    return outcome.mismatch ? 0 : outcome.readings;
  }

  private faultAt({ index, expected }: Mismatch, tokens: readonly ReaderToken[]): SyntaxFault {
    const [before, found] = [tokens.slice(0, index), tokens.at(index)];
    const last = before.at(-1);
    const span = found?.span ?? (last ? spanWithin(last, last.text.length, 0) : START_OF_TEXT);
    if (found?.type === "stray" && found.text === '"')
      return { problem: { code: "UnexpectedSyntax", message: "this string is not closed" }, span, before, found };
    const phrases = new Map(Object.entries(this.definition.phrases));
    const choices = [...expected.terminals(phrases)].map((choice) => phrases.get(choice) ?? choice);
    const message = `expected ${listChoices(choices)}, but found ${found ? quote(found.text) : "the end of the text"}`;
    const words = choices.filter((choice) => /^\w+$/.test(choice));
    const hint = found && /^\w+$/.test(found.text) ? didYouMean(found.text, words) : undefined;
    return { problem: { code: "UnexpectedSyntax", message, hint }, span, before, found };
  }
}
