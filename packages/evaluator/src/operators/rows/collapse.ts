import { gather, IntList, NONE } from "@minigql/graph";
import type { StepOf } from "@minigql/planner";
import { Totals } from "../../aggregates/accumulator.js";
import { BATCH_SIZE, type Batch } from "../../batches/batch.js";
import { idsOf } from "../../batches/vectors.js";
import { countsVector, weightsOf } from "../../batches/weights.js";
import type { Flow, Signal, Stage } from "../../runtime/operator.js";

/** Adds up the weights of each node. A row without a node is dropped, as an edge is to be followed from it. */
export function collapse({ node, weight }: StepOf<"Collapse">): Stage {
  return (seed) => {
    const totals = new Totals();
    const met = new IntList();
    return {
      push(batch: Batch): Signal[] {
        const [ids, weights] = [
          idsOf(batch.column(node), "node"),
          weightsOf(batch, weight.isBound ? weight.variable : undefined),
        ];
        let highest = 0;
        for (let row = 0; row < ids.length; row++) if (ids[row] > highest) highest = ids[row];
        const sums = totals.covering(highest + 1);
        for (let row = 0; row < ids.length; row++) {
          if (ids[row] === NONE) continue;
          if (sums[ids[row]] === 0) met.push(ids[row]);
          sums[ids[row]] += weights ? weights[row] : 1;
        }
        return [];
      },
      *finish(): Flow {
        // In the order of the ids, their edges lie in the order of memory.
        const [nodes, sums] = [met.view().sort(), totals.covering(0)];
        for (let first = 0; first < nodes.length; first += BATCH_SIZE) {
          const data = nodes.subarray(first, first + BATCH_SIZE);
          yield seed
            .repeat(0, data.length)
            .bind(node, { kind: "node", data })
            .bind(weight.variable, countsVector(gather({ kind: "int", data: sums }, data).data as Float64Array));
        }
      },
    };
  };
}
