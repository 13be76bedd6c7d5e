import { fitsInt, type Value } from "@minigql/graph/internal";
import { temporal } from "../../cells/readings.js";
import { splitFileName } from "../../sources/file-names.js";
import type { Source } from "../../sources/source.js";

const XSD = "http://www.w3.org/2001/XMLSchema#";
const INTEGER_TYPE = /^(?:(?:(?:non)?(?:positive|negative))?integer|(?:unsigned)?(?:long|int|short|byte))$/i;
const NUMERAL = /^[+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?$/i;
const ZONE = /(?:Z|[+-]\d\d:\d\d)$/;

/** What both parsers make of a term: the part of the RDF/JS data model that is read here. */
export interface Term {
  readonly termType: string;
  readonly value: string;
  readonly language?: string;
  readonly datatype?: { readonly value: string };
}

export interface Triple {
  readonly subject: Term;
  readonly predicate: Term;
  readonly object: Term;
}

/** For relative IRIs. It leaves out the folder, so that a file gives the same graph wherever it lies. */
export function baseOf({ name }: Source): string {
  const { stem, extension } = splitFileName(name);
  return `file:///${encodeURIComponent(extension === "" ? stem : `${stem}.${extension}`)}`;
}

/** The last part of an IRI, which follows a `#`, a `/` or a `:`. */
export function localName(iri: string): string {
  let end = iri.length;
  while (end > 0 && "#/".includes(iri[end - 1])) end--;
  const last = (mark: string): number => iri.lastIndexOf(mark, end - 1);
  const cut = Math.max(last("#"), last("/"));
  return iri.slice((cut < 0 ? last(":") : cut) + 1, end) || iri;
}

/** As N-Triples writes it. */
export function spellLiteral({ value, language, datatype }: Term): string {
  const quoted = JSON.stringify(value);
  if (language) return `${quoted}@${language}`;
  return !datatype || datatype.value === `${XSD}string` ? quoted : `${quoted}^^<${datatype.value}>`;
}

function typedValue(type: string, text: string): Value | undefined {
  if (INTEGER_TYPE.test(type)) return /^[+-]?\d{1,40}$/.test(text) && fitsInt(BigInt(text)) ? BigInt(text) : undefined;
  if (type === "decimal" || type === "double" || type === "float")
    return NUMERAL.test(text) || /^(?:[+-]?INF|NaN)$/.test(text) ? Number(text.replace("INF", "Infinity")) : undefined;
  if (type === "boolean") return /^(?:true|false|0|1)$/.test(text) ? text === "true" || text === "1" : undefined;
  if (type === "dateTime") return temporal(ZONE.test(text) ? "datetime" : "localdatetime", text);
  if (type === "time") return temporal(ZONE.test(text) ? "time" : "localtime", text);
  return type === "date" || type === "duration" ? temporal(type, text) : undefined;
}

/** A number, a bool, a date or a time if the literal's type says so and its text fits; else that text. */
export function valueOfLiteral({ value, datatype }: Term): Value {
  const type = datatype?.value.startsWith(XSD) ? datatype.value.slice(XSD.length) : "";
  return typedValue(type, value.trim()) ?? value;
}
