import { formatValue } from "@minigql/graph";
import { type Json, JsonParser } from "../../../json/parser.js";
import { malformed } from "./drafts.js";

/** The JSON in a field. */
export function parseEmbedded(text: string, field: string): Json {
  try {
    return JsonParser.parse(text);
  } catch {
    throw malformed(`\`${field}\` must hold JSON, but has ${formatValue(text.slice(0, 40))}`);
  }
}
