import { SyntaxBuilder } from "@minigql/dialect/internal";
import { DEFAULT_EDGE_LABEL } from "@minigql/formats/internal";
import { EdgeRef, NodeRef } from "@minigql/graph";
import type { PgView } from "../model/pg-view.js";
import type { CommandOf } from "../syntax/tree.js";
import { bind, elementsFrom, lower, type Step } from "./step.js";

const MOST_ROWS = BigInt(Number.MAX_SAFE_INTEGER);

/** The first vertices or edges that have a property. */
export function firstWith(
  { kind, count, property, span }: CommandOf<"propV" | "propE">,
  view: PgView,
): Step<Int32Array> {
  const { graph, notes } = view;
  const at = new SyntaxBuilder(span);
  const most = count < MOST_ROWS ? count : MOST_ROWS;
  const hasIt = at.where(at.unary("is not null", at.attribute("x", property.text)));
  const pattern =
    kind === "propV" ? at.pattern(at.node("x")) : at.pattern(at.node(), [at.edge({ variable: "x" }), at.node()]);
  // A scan gives the vertices in their order, but edges come by their ends.
  const orderBy = kind === "propV" ? [] : [{ expression: at.call("id", [at.variable("x")]), descending: false }];
  const queries = [
    lower(at, view, [at.match([pattern]), hasIt, at.return(["x"], { orderBy, limit: at.literal(most) })]),
  ];
  // An edge that has replaced another has an earlier place than its id tells.
  const replacements = kind === "propV" ? [] : notes.replacements();
  if (replacements.length > 0)
    queries.push(
      lower(at, view, [at.unwind(at.parameter("replacements"), "x"), at.with(["x"]), hasIt, at.return(["x"])]),
    );
  return {
    queries,
    async run(limits) {
      const values = { replacements: replacements.map((edge) => new EdgeRef(edge)) };
      const first = await elementsFrom(queries[0], graph, {}, limits);
      if (queries.length === 1) return new Int32Array(first);
      const all = new Set(first.concat(await elementsFrom(queries[1], graph, values, limits)));
      return notes.inOrder(new Int32Array(all)).subarray(0, Math.min(Number(most), all.size));
    },
  };
}

export function reachable({ from, to, label, span }: CommandOf<"reachable">, view: PgView): Step<boolean> {
  const at = new SyntaxBuilder(span);
  const unlabelled = label.text === DEFAULT_EDGE_LABEL ? view.notes.unlabelledEdges().map(BigInt) : [];
  const edge = at.edge({ label: label.text, repetition: { min: 0 } });
  const where = at.unary("not", at.binary(at.call("id", [at.variable("e")]), "in", at.parameter("unlabelled")));
  const pattern =
    unlabelled.length === 0
      ? at.pattern(at.node("from"), [edge, at.node("to")])
      : {
          ...at.pattern(at.node("from"), [{ ...edge, variable: at.name("e"), where }, at.node("to")]),
          selector: "any shortest" as const,
        };
  const query = lower(at, view, [...bind(at, ["from", "to"]), at.match([pattern]), at.return(["to"])]);
  return {
    queries: [query],
    async run(limits) {
      const [start, end] = [from, to].map((word) => new NodeRef(view.require(word, "node").id));
      return (await elementsFrom(query, view.graph, { from: start, to: end, unlabelled }, limits)).length > 0;
    },
  };
}
