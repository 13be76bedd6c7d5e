/** A number for each selected node: `values[at]` belongs to the node with the id `nodes[at]`. The ids ascend. */
export interface NodeValues {
  readonly nodes: Int32Array;
  readonly values: Int32Array | Float64Array;
}
