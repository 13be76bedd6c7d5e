import { Fault } from "@minigql/diagnostics";
import { reserve } from "@minigql/memory";
import { START_OF_TEXT } from "../driver/derivation.js";
import { fail } from "./fault.js";

/** The most that the stages hold for a token, from the lexer to the evaluator. */
const BYTES_PER_TOKEN = 700;
const TOKENS_PER_LOOK = 4096;

/** Fails on a program whose tokens, of which there are so many by now, would take more memory than there is. */
export function checkTokenCount(count: number): void {
  try {
    if (count % TOKENS_PER_LOOK === 0) reserve(count * BYTES_PER_TOKEN);
  } catch (error) {
    if (!(error instanceof Fault)) throw error;
    fail({ code: error.code, message: `the program is too long: ${error.message}`, hint: error.hint }, START_OF_TEXT);
  }
}
