import { NONE } from "@minigql/graph/internal";

/** Nodes in groups, which are numbered from 0 in the order of their first nodes. */
export interface Partition {
  readonly groupOf: Int32Array;
  readonly groupCount: number;
}

export function eachAlone(nodeCount: number): Partition {
  return { groupOf: new Int32Array(nodeCount).map((_, node) => node), groupCount: nodeCount };
}

/** Groups the nodes that share a mark. Each mark is less than the number of nodes. */
export function partitionBy(marks: Int32Array): Partition {
  const groupOfMark = new Int32Array(marks.length).fill(NONE);
  let groupCount = 0;
  const groupOf = marks.map((mark) => {
    if (groupOfMark[mark] === NONE) groupOfMark[mark] = groupCount++;
    return groupOfMark[mark];
  });
  return { groupOf, groupCount };
}
