import { SyntaxBuilder } from "@minigql/dialect";
import { DEFAULT_EDGE_LABEL } from "@minigql/formats";
import { NodeRef } from "@minigql/graph";
import type { Expression, SortItem } from "@minigql/parser";
import type { PgView } from "../model/pg-view.js";
import type { CommandOf } from "../syntax/tree.js";
import { bind, elementsFrom, lower, type Step } from "./step.js";

const MOST_ROWS = BigInt(Number.MAX_SAFE_INTEGER);

function byPlace(at: SyntaxBuilder, hasReplacements: boolean): SortItem[] {
  const id = at.call("id", [at.variable("x")]);
  const place: Expression = {
    kind: "index",
    subject: at.parameter("places"),
    index: at.call("toString", [id]),
    span: at.span,
  };
  return [{ expression: hasReplacements ? at.call("coalesce", [place, id]) : id, descending: false }];
}

/** The first vertices or edges that have a property. */
export function firstWith({ kind, count, property, span }: CommandOf<"propV" | "propE">, view: PgView): Step<number[]> {
  const at = new SyntaxBuilder(span);
  const places = new Map(Array.from(view.notes.places, ([edge, place]) => [String(edge), BigInt(place)]));
  const pattern =
    kind === "propV" ? at.pattern(at.node("x")) : at.pattern(at.node(), [at.edge({ variable: "x" }), at.node()]);
  const query = lower(at, [
    at.match([pattern]),
    at.where(at.unary("is not null", at.attribute("x", property.text))),
    // A scan gives the vertices in their order, but edges come by their ends.
    at.return(["x"], {
      orderBy: kind === "propV" ? [] : byPlace(at, places.size > 0),
      limit: at.literal(count < MOST_ROWS ? count : MOST_ROWS),
    }),
  ]);
  return { queries: [query], run: (deadline) => elementsFrom(query, view.graph, { places }, deadline) };
}

export function reachable({ from, to, label, span }: CommandOf<"reachable">, view: PgView): Step<boolean> {
  const at = new SyntaxBuilder(span);
  const unlabelled = label.text === DEFAULT_EDGE_LABEL ? Array.from(view.notes.unlabelled, BigInt) : [];
  const edge = at.edge({ label: label.text, repetition: { min: 0 } });
  const where = at.unary("not", at.binary(at.call("id", [at.variable("e")]), "in", at.parameter("unlabelled")));
  const pattern =
    unlabelled.length === 0
      ? at.pattern(at.node("from"), [edge, at.node("to")])
      : {
          ...at.pattern(at.node("from"), [{ ...edge, variable: at.name("e"), where }, at.node("to")]),
          selector: "any shortest" as const,
        };
  const query = lower(at, [...bind(at, ["from", "to"]), at.match([pattern]), at.return(["to"])]);
  return {
    queries: [query],
    async run(deadline) {
      const [start, end] = [from, to].map((word) => new NodeRef(view.require(word, "node").id));
      return (await elementsFrom(query, view.graph, { from: start, to: end, unlabelled }, deadline)).length > 0;
    },
  };
}
