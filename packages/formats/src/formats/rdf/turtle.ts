import { Parser } from "n3";
import { located } from "../../faults.js";
import type { Loader } from "../../load/loader.js";
import type { Source } from "../../sources/source.js";
import { malformed } from "../documents/reading/drafts.js";
import { countLineEnds } from "../documents/syntax/tokens.js";
import { baseOf, type Triple } from "./terms.js";
import { TripleLoader } from "./triples.js";

/** In characters. The parser holds an unfinished token in one string, which cannot be much more than twice as long. */
const LONGEST_TOKEN = 1 << 27;

type Failure = Error & { readonly context?: { readonly line?: number } };
type Stream = Exclude<Parameters<Parser["parse"]>[0], string>;

function causeOf({ message }: Failure): string {
  const cause = message.replace(/ on line \d+\.$/, "").replace(/\bgot eof\b/, "the file ends");
  return cause[0].toLowerCase() + cause.slice(1);
}

export async function read(source: Source, loader: Loader): Promise<void> {
  const triples = new TripleLoader(loader, source.name);
  let [line, linesRead, sinceToken] = [1, 0, 0];
  let failure: Failure | undefined;
  const callbacks = {
    onToken(token: { readonly line: number }): void {
      line = token.line;
      sinceToken = 0;
    },
    onQuad(error: Failure | null, triple?: Triple | null): void {
      if (error) failure ??= error;
      else if (triple) triples.add(triple, line);
    },
  };
  // All that the parser asks of a stream is `on`, so the same code runs in a browser.
  const listeners = new Map<string, (text?: string) => void>();
  const stream = { on: (event: string, listener: () => void): unknown => listeners.set(event, listener) };
  const emit = (event: "data" | "end", text?: string): void => {
    try {
      listeners.get(event)?.(text);
    } catch (error) {
      // The parser may trip over a fault that it has just reported.
      if (!failure) throw error;
    }
    if (!failure) return;
    const fault = malformed(`this is not valid Turtle or N-Triples: ${causeOf(failure)}`);
    throw located(fault, { file: source.name, line: failure.context?.line ?? line });
  };
  new Parser({ format: "Turtle", baseIRI: baseOf(source) }).parse(stream as Stream, callbacks);
  try {
    for await (const text of loader.readText(source)) {
      emit("data", text);
      linesRead += countLineEnds(text, 0, text.length);
      sinceToken += text.length;
      if (sinceToken > LONGEST_TOKEN)
        throw located(malformed("a string or an IRI that starts here does not end"), { file: source.name, line });
    }
  } catch (error) {
    throw located(error, { file: source.name, line: linesRead + 1 });
  }
  emit("end");
  triples.finish();
}
