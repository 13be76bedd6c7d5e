import type { Pipeline, Step } from "@minigql/planner/internal";
import { match } from "ts-pattern";
import type { Context } from "../runtime/context.js";
import type { Stage } from "../runtime/operator.js";
import { Runner } from "../runtime/runner.js";
import { call } from "./external/call.js";
import { loadCsv } from "./external/load-csv.js";
import { count } from "./matching/count.js";
import { ends } from "./matching/ends.js";
import { expand } from "./matching/expand.js";
import { intersect } from "./matching/intersect.js";
import { scan } from "./matching/scan.js";
import { search } from "./matching/search.js";
import { apply } from "./nested/apply.js";
import { eachRow } from "./nested/each-row.js";
import { merge } from "./nested/merge.js";
import { union } from "./nested/union.js";
import { aggregate } from "./rows/aggregate.js";
import { bind } from "./rows/bind.js";
import { collapse } from "./rows/collapse.js";
import { distinct } from "./rows/distinct.js";
import { filter } from "./rows/filter.js";
import { page } from "./rows/page.js";
import { unwind } from "./rows/unwind.js";
import { createEdge } from "./writes/create-edge.js";
import { createIndex } from "./writes/create-index.js";
import { createNode } from "./writes/create-node.js";
import { deletion } from "./writes/delete.js";
import { dropIndex } from "./writes/drop-index.js";
import { setAttribute } from "./writes/set-attribute.js";
import { setAttributes } from "./writes/set-attributes.js";
import { setLabels } from "./writes/set-labels.js";

function compileStep(step: Step, context: Context): Stage {
  return match<Step, Stage>(step)
    .with({ kind: "CreateNode" }, (step) => createNode(step, context))
    .with({ kind: "CreateEdge" }, (step) => createEdge(step, context))
    .with({ kind: "SetAttribute" }, (step) => setAttribute(step, context))
    .with({ kind: "Scan" }, (step) => scan(step, context))
    .with({ kind: "Expand" }, (step) => expand(step, context))
    .with({ kind: "Filter" }, (step) => filter(step, context))
    .with({ kind: "Bind" }, (step) => bind(step, context))
    .with({ kind: "Count" }, (step) => count(step, context))
    .with({ kind: "Intersect" }, (step) => intersect(step, context))
    .with({ kind: "Collapse" }, (step) => collapse(step, context))
    .with({ kind: "Ends" }, (step) => ends(step, context))
    .with({ kind: "Search" }, (step) => search(step, context))
    .with({ kind: "Unwind" }, (step) => unwind(step, context))
    .with({ kind: "Aggregate" }, (step) => aggregate(step, context))
    .with({ kind: "Distinct" }, (step) => distinct(step, context))
    .with({ kind: "Page" }, (step) => page(step, context))
    .with({ kind: "SetAttributes" }, (step) => setAttributes(step, context))
    .with({ kind: "SetLabels" }, (step) => setLabels(step, context))
    .with({ kind: "Delete" }, (step) => deletion(step, context))
    .with({ kind: "EachRow" }, (step) => eachRow(step, context))
    .with({ kind: "Apply" }, (step) => apply(step, context))
    .with({ kind: "Merge" }, (step) => merge(step, context))
    .with({ kind: "Union" }, (step) => union(step, context))
    .with({ kind: "Call" }, (step) => call(step, context))
    .with({ kind: "LoadCsv" }, (step) => loadCsv(step, context))
    .with({ kind: "CreateIndex" }, (step) => createIndex(step, context))
    .with({ kind: "DropIndex" }, (step) => dropIndex(step, context))
    .exhaustive();
}

export function compilePipeline({ steps }: Pipeline, context: Context): Runner {
  return new Runner(steps, (step) => compileStep(step, context), context);
}
