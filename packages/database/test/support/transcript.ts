import { renderDiagnostic } from "@minigql/diagnostics";
import { formatFloat, TemporalValue } from "@minigql/graph/internal";
import { Edge, Node, open, Path, QueryError } from "../../src/index.js";

function spellEntries(map) {
  const keys = Object.keys(map).sort();
  return `{${keys.map((key) => `${key}: ${spell(map[key])}`).join(", ")}}`;
}

function spellElement({ id, properties }, labels) {
  const head = [id, ...labels.toSorted()].join(":");
  return Object.keys(properties).length > 0 ? `${head} ${spellEntries(properties)}` : head;
}

function spellPath({ nodes, edges }) {
  const steps = edges.map(({ id, label, source }, at) =>
    source === nodes[at].id ? `-[${id}:${label}]->` : `<-[${id}:${label}]-`,
  );
  return `<${nodes.map(({ id }, at) => `(${id})${steps[at] ?? ""}`).join("")}>`;
}

function spell(value) {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "number") return formatFloat(value);
  if (Array.isArray(value)) return `[${value.map(spell).join(", ")}]`;
  if (value instanceof Node) return `(${spellElement(value, value.labels)})`;
  if (value instanceof Edge) return `(${value.source})-[${spellElement(value, [value.label])}]->(${value.target})`;
  if (value instanceof Path) return spellPath(value);
  const isMap = typeof value === "object" && value !== null && !(value instanceof TemporalValue);
  return isMap ? spellEntries(value) : String(value);
}

function spellTable({ columns, rows }) {
  if (columns.length === 0) return rows.length === 0 ? ["done"] : [`no columns, rows: ${rows.length}`];
  return [columns, ...rows.map((row) => row.map(spell))].map((cells) => `| ${cells.join(" | ")} |`);
}

/** Runs each paragraph of a script as one call on the same database, and shows it with its table or diagnostics. */
export async function transcript(script, options, db) {
  db ??= await open();
  const entries = [];
  for (const source of script.trim().split(/\n{2,}/)) {
    const render = (diagnostic) => renderDiagnostic(diagnostic, { source });
    const lines = await db.query(source, { ...options, integers: "bigint" }).then(
      (result) => [...result.warnings.map(render), ...spellTable(result)],
      (error) => (error instanceof QueryError ? error.diagnostics.map(render) : Promise.reject(error)),
    );
    entries.push([source.replace(/^/gm, "> "), ...lines].join("\n"));
  }
  return entries.join("\n\n");
}
