import { type JsonObject, JsonParser } from "../../json/parser.js";
import { asObject } from "../../json/shapes.js";

const PYTHON_TOKEN = /"(?:[^"\\]|\\.)*"|'((?:[^'\\]|\\.)*)'|\bnp\.\w+\(([^()]*)\)|\b[A-Za-z]+\b|[()]/g;
const JSON_TOKENS: ReadonlyMap<string, string> = new Map([
  ["True", "true"],
  ["False", "false"],
  ["None", "null"],
  ["nan", "NaN"],
  ["inf", "Infinity"],
  ["(", "["],
  [")", "]"],
]);

function asJson(python: string): string {
  return python.replace(PYTHON_TOKEN, (token, quoted?: string, wrapped?: string) => {
    if (wrapped !== undefined) return asJson(wrapped);
    if (quoted === undefined) return JSON_TOKENS.get(token) ?? token;
    return `"${quoted.replace(/\\.|"/g, (part) => ({ '"': '\\"', "\\'": "'", "\\x": "\\u00" })[part] ?? part)}"`;
  });
}

/** The attributes of an edge, as NetworkX prints them. */
export function parseDictionary(python: string): JsonObject {
  return asObject(JsonParser.parse(asJson(python)), "an edge's data");
}
