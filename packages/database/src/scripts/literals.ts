import { formatFloat, isList, kindOf, type Value } from "@minigql/graph/internal";

/** Always in backticks, as each version of Neo4j reserves other words. */
export function cypherName(name: string): string {
  return `\`${safeName(name).replaceAll("`", "``")}\``;
}

/** Neo4j reads `\u0060` as a backtick even inside a name, which would end the name there. */
export function safeName(name: string): string {
  return name.replace(/\\(?=u)/g, "_");
}

function cypherFloat(value: number): string {
  if (Number.isFinite(value)) return formatFloat(value).replace("e+", "e");
  return `${Number.isNaN(value) ? 0 : Math.sign(value)}.0 / 0.0`;
}

/** For what an attribute can hold. */
export function cypherValue(value: Value): string {
  if (isList(value)) return `[${value.map(cypherValue).join(", ")}]`;
  if (typeof value === "number") return cypherFloat(value);
  if (typeof value === "string") {
    const escaped = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
    return JSON.stringify(value).replace(/[\p{Cc}\p{Zl}\p{Zp}]/gu, escaped);
  }
  return typeof value === "object" && value !== null ? `${kindOf(value)}("${value}")` : String(value);
}

/** Neo4j stores a list only if it is flat, has no null and holds one kind of value. */
export function fitsNeo4j(value: Value): boolean {
  if (!isList(value)) return true;
  return value.every((item) => item !== null && !isList(item) && kindOf(item) === kindOf(value[0]));
}
