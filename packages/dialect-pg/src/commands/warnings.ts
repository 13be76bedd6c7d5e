import { type Diagnostic, diagnose, didYouMean } from "@minigql/diagnostics";
import { quote } from "@minigql/dialect/internal";
import { match, P } from "ts-pattern";
import type { Element } from "../model/ids.js";
import { NOUNS, type PgView } from "../model/pg-view.js";
import type { Word } from "../syntax/tree.js";
import type { GraphCommand } from "./prepare.js";

/** A name that the graph lacks is a fair thing to ask about, unless it is close to one that the graph has. */
function misspelt(code: string, noun: string, { text, span }: Word, known: readonly string[]): Diagnostic[] {
  const hint = known.includes(text) ? undefined : didYouMean(text, known);
  return hint ? [diagnose("type", { code, message: `no ${noun} ${quote(text)}`, hint }, span, "warning")] : [];
}

function unknownProperty(element: Element, property: Word, { graph, notes }: PgView): Diagnostic[] {
  if (notes.types.has(property.text)) return [];
  const noun = `${element === "node" ? "vertex" : "edge"} has the property`;
  return misspelt("UnknownAttribute", noun, property, graph.table(element).attributeNames());
}

function unknownId(element: Element, { text, span }: Word, { ids }: PgView): Diagnostic[] {
  if (ids.find(element, text) !== undefined) return [];
  const message = `${quote(text)} is not ${NOUNS[element]}, so nothing is set`;
  return [diagnose("runtime", { code: "UnknownId", message }, span, "warning")];
}

/** The slips that are no errors in pg, and would only give an empty answer or change nothing. */
export function warningsOf(command: GraphCommand, view: PgView): Diagnostic[] {
  return match(command)
    .with({ kind: P.union("propV", "kHops") }, ({ property }) => unknownProperty("node", property, view))
    .with({ kind: "propE" }, ({ property }) => unknownProperty("edge", property, view))
    .with({ kind: "reachable" }, ({ label }) =>
      misspelt("UnknownLabel", "edge has the label", label, view.graph.edges.labelsInUse()),
    )
    .with({ kind: "defVprop" }, ({ id }) => unknownId("node", id, view))
    .with({ kind: "defEprop" }, ({ id }) => unknownId("edge", id, view))
    .otherwise(() => []);
}
