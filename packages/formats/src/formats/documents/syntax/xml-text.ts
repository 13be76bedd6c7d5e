import { Fault } from "@minigql/diagnostics";
import type { Loader } from "../../../load/loader.js";
import type { Source } from "../../../sources/source.js";
import { readBytes } from "../../../text/bytes.js";

const DECLARED = /^\s*<\?xml\s[^>]*?encoding\s*=\s*["']([^"']+)["']/;
const SAVE_AS_UTF8 = "save the file as UTF-8, and say so in its first line";

/** The encoding that the header names, unless the bytes tell it better, as they do for Unicode. */
async function declaredEncoding(source: Source): Promise<string | undefined> {
  for await (const bytes of readBytes(source)) {
    const name = DECLARED.exec(String.fromCharCode(...bytes.subarray(0, 256)))?.[1];
    return name === undefined || /utf|ucs|unicode|ascii/i.test(name) ? undefined : name;
  }
  return undefined;
}

function decoderFor(encoding: string): (bytes?: Uint8Array) => string {
  let decoder: InstanceType<typeof TextDecoder>;
  try {
    decoder = new TextDecoder(encoding.replace(/^latin[-_]/i, "latin"), { fatal: true });
  } catch {
    throw new Fault("InvalidEncoding", `the encoding \`${encoding}\` is not known`, SAVE_AS_UTF8);
  }
  return (bytes) => {
    try {
      return decoder.decode(bytes, { stream: bytes !== undefined });
    } catch {
      throw new Fault("InvalidEncoding", `the text from here on is not all in \`${encoding}\``, SAVE_AS_UTF8);
    }
  };
}

export async function* readXmlText(source: Source, loader: Loader): AsyncGenerator<string> {
  const encoding = await declaredEncoding(source);
  if (encoding === undefined) return yield* loader.readText(source);
  const decode = decoderFor(encoding);
  for await (const bytes of readBytes(source)) yield decode(bytes);
  yield decode();
}
