import { Fault, type Problem } from "@minigql/diagnostics";
import { reserve } from "@minigql/memory";
import { NotGraphData } from "../faults.js";
import type { Source } from "../sources/source.js";
import { concatBytes, readBytes } from "./bytes.js";

const HEAD_LENGTH = 1 << 15;
/** A head grows up to this length in search of the end of its first line, which may be a very wide header. */
const LONGEST_HEAD = 1 << 21;
const NO_BYTES = new Uint8Array(0);
const REPLACEMENT = "\ufffd";
const SAVE_AS_UTF8 = "save the file as UTF-8";

/** Takes the next bytes, or nothing at the end. It gives all the text before a fault, so that its line is known. */
type Decoder = (bytes?: Uint8Array) => Iterable<string>;

function utf16Decoder(encoding: string): Decoder {
  const decoder = new TextDecoder(encoding, { fatal: true, ignoreBOM: true });
  return (bytes) => {
    try {
      return [decoder.decode(bytes, { stream: bytes !== undefined })];
    } catch {
      throw new Fault("InvalidEncoding", "the UTF-16 text is damaged or cut short", SAVE_AS_UTF8);
    }
  };
}

/** How many bytes are left when a character that the chunk may have cut in two is taken off. */
function wholeLength(bytes: Uint8Array): number {
  for (let at = bytes.length - 1; at >= Math.max(0, bytes.length - 3) && bytes[at] >= 0x80; at--) {
    if (bytes[at] >= 0xc0) return at;
  }
  return bytes.length;
}

/** Text in a code page is valid UTF-8 only here and there, by chance. */
function isMostlyValid(decoded: string): boolean {
  const beyondAscii = decoded.replace(/\p{ASCII}+/gu, "");
  return 2 * beyondAscii.replaceAll(REPLACEMENT, "").length >= beyondAscii.length;
}

/** UTF-8, or Windows-1252 if the first chunk with bytes beyond ASCII is mostly not UTF-8. */
function byteDecoder(onGuess?: (problem: Problem) => void): Decoder {
  const strict = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });
  let legacy: InstanceType<typeof TextDecoder> | undefined;
  let isAscii = true;
  let held: Uint8Array = NO_BYTES;
  return function* (chunk) {
    const available = concatBytes(held, chunk ?? NO_BYTES);
    const bytes = available.subarray(0, chunk ? wholeLength(available) : available.length);
    held = available.subarray(bytes.length);
    let text: string;
    try {
      // Node reads Windows-1252 as Latin-1 unless it streams, and reads UTF-8 far faster unless it does.
      text = legacy ? legacy.decode(bytes, { stream: true }) : strict.decode(bytes);
      isAscii &&= text.length === bytes.length;
    } catch {
      const lenient = new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes);
      if (!isAscii || isMostlyValid(lenient)) {
        yield lenient.slice(0, lenient.indexOf(REPLACEMENT));
        throw new Fault("InvalidEncoding", "the file is UTF-8, but this line has bytes that are not", SAVE_AS_UTF8);
      }
      const message = "the file is not UTF-8, so it is read as Windows-1252";
      onGuess?.({ code: "GuessedEncoding", message, hint: `if letters come out wrong, ${SAVE_AS_UTF8}` });
      legacy = new TextDecoder("windows-1252");
      text = legacy.decode(bytes, { stream: true });
    }
    yield text;
  };
}

function decoderFor(start: Uint8Array, onGuess?: (problem: Problem) => void): Decoder {
  const sample = start.subarray(0, 1024);
  const zeros = [0, 0];
  for (let at = 0; at < sample.length; at++) if (sample[at] === 0) zeros[at % 2]++;
  // Without a byte-order mark, UTF-16 shows in the zero that is one half of each ASCII character.
  const isHighByte = (half: number): boolean => zeros[half] > sample.length / 16 && zeros[half] > 8 * zeros[1 - half];
  const isUtf32 = sample[2] === 0 && sample[3] === 0;
  if (!isUtf32 && ((sample[0] === 0xff && sample[1] === 0xfe) || isHighByte(1))) return utf16Decoder("utf-16le");
  if (!isUtf32 && ((sample[0] === 0xfe && sample[1] === 0xff) || isHighByte(0))) return utf16Decoder("utf-16be");
  if (zeros[0] + zeros[1] === 0) return byteDecoder(onGuess);
  throw new NotGraphData(
    "the file holds NUL bytes, so it is not text in UTF-8, UTF-16 or Windows-1252",
    "export the data as CSV in UTF-8",
  );
}

/** The text of a file in pieces, whatever its encoding and compression, without a byte-order mark. */
export async function* readText(source: Source, onGuess?: (problem: Problem) => void): AsyncGenerator<string> {
  let decode: Decoder | undefined;
  let atStart = true;
  for await (const bytes of readBytes(source)) {
    decode ??= decoderFor(bytes, onGuess);
    for (const text of decode(bytes)) {
      // What is kept of a text is seldom more than a few times its size.
      reserve(4 * text.length);
      yield atStart ? text.replace(/^\ufeff+/, "") : text;
      atStart = false;
    }
  }
  if (decode) yield* decode();
}

/** The start of a file's text. A fault after the first line is left to the reader, which can tell where it is. */
export async function readHead(source: Source): Promise<string> {
  let head = "";
  try {
    for await (const text of readText(source)) {
      head += text;
      if (head.length >= LONGEST_HEAD || (head.length >= HEAD_LENGTH && /[\r\n]/.test(head.trim()))) break;
    }
  } catch (error) {
    if (!/[\r\n]/.test(head)) throw error;
  }
  return head;
}
