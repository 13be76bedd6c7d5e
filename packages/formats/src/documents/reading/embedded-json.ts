import { formatValue } from "@minigql/graph";
import type { Json } from "../../json/parser.js";
import { malformed } from "./drafts.js";

const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"?|-?\d+(?:\.\d+)?(?:[eE][+-]?\d+)?/g;
const DEEPEST = 200;

function convert(parsed: unknown, depth: number): Json {
  if (depth > DEEPEST) throw new RangeError();
  if (Array.isArray(parsed)) return parsed.map((item) => convert(item, depth + 1));
  if (typeof parsed !== "object" || parsed === null) return parsed as Json;
  if ("" in parsed) return /[.eE]/.test(String(parsed[""])) ? Number(parsed[""]) : BigInt(String(parsed[""]));
  return new Map(Object.entries(parsed).map(([name, item]) => [name, convert(item, depth + 1)]));
}

/** The JSON in a field. Numbers pass through `JSON.parse` in a wrapper, which keeps their digits. */
export function parseEmbedded(text: string, field: string): Json {
  try {
    return convert(
      JSON.parse(text.replace(STRING_OR_NUMBER, (found) => (found[0] === '"' ? found : `{"":"${found}"}`))),
      0,
    );
  } catch {
    throw malformed(`\`${field}\` must hold JSON, but has ${formatValue(text.slice(0, 40))}`);
  }
}
