import type { Mismatch } from "../driver/grammar.js";
import { diagnosticsOf } from "../errors/fault.js";
import { checkDepth } from "../errors/limits.js";
import { spanWithin } from "../lexer/token.js";
import { closingOf } from "./closing.js";
import type { LooseReader, Piece } from "./loose-reader.js";

/** Stands for a name that has not been written yet. */
export const MADE_UP_NAME = "notYetWritten";

const MADE_UP: Readonly<Record<string, string>> = {
  "%word": MADE_UP_NAME,
  "%name": MADE_UP_NAME,
  "%variable": MADE_UP_NAME,
  "%number": "1",
  "%int": "1",
  "%integer": "1",
  "%string": '""',
  "%regex": '""',
  "%parameter": `$${MADE_UP_NAME}`,
  "%divider": "|",
};

const MOST_INSERTED = 4;
const MOST_REPAIRS = 12;
/** Each repair parses the statement again, so a long one is only cut at its first mistake. */
const LONGEST_REPAIRED = 5000;

/** Fills a small gap if that lets the text go on. Otherwise closes what is open, and goes on at the next opener. */
function repair(
  head: readonly Piece[],
  tail: readonly Piece[],
  { expected }: Mismatch,
  reader: LooseReader,
  openers: readonly string[],
): Piece[] {
  const last = head.at(-1);
  const span = last ? spanWithin(last, last.span.end - last.span.start, 0) : { start: 0, end: 0, line: 1, column: 1 };
  const written = closingOf(expected, reader.tables).map((terminal) => MADE_UP[terminal] ?? terminal);
  const closing = reader.pieces(written.join(" ")).map((piece) => ({ ...piece, span }));
  const bridgeTo = (rest: readonly Piece[], fewest: number): Piece[] | undefined => {
    for (let count = fewest; rest.length > 0 && count <= Math.min(closing.length, MOST_INSERTED); count++) {
      const filled = [...head, ...closing.slice(0, count), ...rest];
      const { mismatch } = reader.parse(filled);
      if (!mismatch || mismatch.index > head.length + count) return filled;
    }
    return undefined;
  };
  const next = tail.findIndex(
    ({ terminals }, at) => (at > 0 || closing.length > 0) && openers.some((word) => terminals.has(word)),
  );
  const resumed = next < 0 ? [] : tail.slice(next);
  return bridgeTo(tail, 1) ?? bridgeTo(resumed, 0) ?? [...head, ...closing, ...resumed];
}

/**
 * A tree with as much of the tokens as can be read. What had to be made up has an empty span. After a mistake, reading
 * goes on at one of the `openers`. There is no tree if the text is beyond a limit, or has a literal without a value.
 */
export function readLoosely<Tree extends object>(
  reader: LooseReader,
  written: readonly Piece[],
  text: string,
  openers: readonly string[],
): Tree | undefined {
  const repairs = written.length > LONGEST_REPAIRED ? 0 : MOST_REPAIRS;
  try {
    for (let tokens = written, round = 0; round <= repairs + 1; round++) {
      const outcome = reader.parse(tokens);
      if (!outcome.mismatch) {
        const tree = outcome.build(text) as Tree;
        checkDepth(tree);
        return tree;
      }
      const { index } = outcome.mismatch;
      const tail = round < repairs ? tokens.slice(index) : [];
      tokens = repair(tokens.slice(0, index), tail, outcome.mismatch, reader, openers);
    }
  } catch (error) {
    diagnosticsOf(error);
  }
  return undefined;
}
