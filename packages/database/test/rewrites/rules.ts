import { statisticsOf } from "@minigql/graph";
import { plan, printPlan, repeatedHop } from "@minigql/planner/internal";

/** The steps and terms of one kind, at any depth. */
function partsOf({ pipeline, subqueries }, kind) {
  const found = [];
  for (const waiting = [pipeline, ...subqueries.values()]; waiting.length > 0; ) {
    const part = waiting.pop();
    if (part.kind === kind) found.push(part);
    if (part.kind !== "subquery") waiting.push(...Object.values(part).filter((inner) => inner instanceof Object));
  }
  return found;
}

const has =
  (kind, fits = (_part) => true) =>
  ({ rewritten }) =>
    partsOf(rewritten, kind).some(fits);
const hasMore =
  (kind, fits = (_part) => true) =>
  ({ rewritten, written }) =>
    partsOf(rewritten, kind).filter(fits).length > partsOf(written, kind).filter(fits).length;
const weighs = (name) => has("Aggregate", ({ weight, calls }) => weight && calls.some((call) => call.name === name));
const restsOn =
  (fact) =>
  ({ rewritten }, graph) =>
    printPlan(rewritten) !== printPlan(plan(rewritten.statement, { ...statisticsOf(graph), [fact]: undefined }));
const bindsAfterPage = ({ pipeline }) =>
  pipeline.steps.at(-1).kind === "Bind" && pipeline.steps.some(({ order }) => order);

/** How each rule shows in a pair of plans. */
const SHARED_RULES = {
  intersect: has("Intersect"),
  "count of one leg": has("Count", ({ legs, weight }) => weight && legs.length === 1),
  "count of two legs": has("Count", ({ legs, weight }) => weight && legs.length === 2),
  "count of an undirected leg": has("Count", ({ legs }) => legs[0].direction === "either"),
  "count of any": has("Count", ({ weight }) => !weight),
  "count with far labels": has("Count", ({ farLabels }) => farLabels),
  "count except nodes": has("Count", ({ except }) => except?.nodes.length > 0),
  "count of weighted rows": has("Count", ({ weight }) => weight?.isBound),
  "weights in count": weighs("count"),
  "weights in sum": weighs("sum"),
  "weights in avg": weighs("avg"),
  "weights in a subquery": ({ rewritten }) => [...rewritten.subqueries.values()].some(({ weight }) => weight),
  collapse: has("Collapse"),
  "early distinct": hasMore("Distinct"),
  "settled label": restsOn("endsHaveLabel"),
  "ends only": hasMore("Search", ({ goal }) => goal !== "every"),
  "lengths only": has("Search", ({ lengthsOnly }) => lengthsOnly),
  "search from both ends": has(
    "Search",
    (search) => search.goal !== "every" && search.bound.start && search.bound.end && repeatedHop(search),
  ),
  "late columns": ({ rewritten }) => bindsAfterPage(rewritten),
  "row counts": hasMore("Aggregate", ({ calls }) => calls.every(({ args }) => args.length === 0)),
};

/** Only Cypher asks the edges of a pattern to differ. */
export const RULES = {
  minigql: SHARED_RULES,
  cypher: {
    ...SHARED_RULES,
    "count except edges": has("Count", ({ except }) => except?.edges.length > 0),
    "edges differ for want of loops": restsOn("isLoopFree"),
    "edges differ by a condition": ({ written }, graph) => {
      const unsure = plan(written.statement, { ...statisticsOf(graph), isLoopFree: undefined });
      const excepted = partsOf(unsure, "Count").flatMap(({ except }) => except?.edges ?? []);
      return partsOf(unsure, "distinctEdges").length + excepted.length < partsOf(written, "distinctEdges").length;
    },
  },
};
