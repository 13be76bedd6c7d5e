// Paths by brute force, on a graph that is plain data: `{size, edges: [{id, source, target, label, w}]}`.

/** The ways to leave a node. A loop is one way, also without a direction. */
export function stepsFrom(graph, node, { direction, labels, weight }) {
  return graph.edges.flatMap((edge) => {
    if (!labels.includes(edge.label) || (weight !== undefined && edge.w !== weight)) return [];
    if (direction !== "left" && edge.source === node) return [{ edge, to: edge.target }];
    return direction !== "right" && edge.target === node ? [{ edge, to: edge.source }] : [];
  });
}

export function nodeIds(graph) {
  return Array.from({ length: graph.size }, (_, id) => id);
}

/** Every path that fits the hop and uses no edge twice. */
export function trails(graph, hop) {
  const found = nodeIds(graph).map((id) => ({ nodes: [id], edges: [] }));
  for (const { nodes, edges } of found) {
    if (edges.length >= hop.most) continue;
    for (const { edge, to } of stepsFrom(graph, nodes.at(-1), hop))
      if (!edges.includes(edge)) found.push({ nodes: [...nodes, to], edges: [...edges, edge] });
  }
  return found.filter(({ edges }) => edges.length >= hop.least);
}

/** The pairs of nodes that some walk joins, which may use an edge again. */
export function joinedPairs(graph, hop) {
  const longest = Math.min(hop.most, hop.least + graph.size);
  return nodeIds(graph).flatMap((start) => {
    const ends = new Set();
    let frontier = [start];
    for (let length = 0; length <= longest; length++) {
      if (length >= hop.least) for (const node of frontier) ends.add(node);
      frontier = [...new Set(frontier.flatMap((node) => stepsFrom(graph, node, hop).map(({ to }) => to)))];
    }
    return [...ends].map((end) => [start, end]);
  });
}

export function endsOf({ nodes }) {
  return [nodes[0], nodes.at(-1)];
}

/** Those of the paths that measure least between their ends. */
export function bestOf(paths, measure) {
  const least = new Map();
  const pair = (path) => endsOf(path).join();
  for (const path of paths) least.set(pair(path), Math.min(least.get(pair(path)) ?? Infinity, measure(path)));
  return paths.filter((path) => measure(path) === least.get(pair(path)));
}

export function shortestOf(paths) {
  return bestOf(paths, ({ edges }) => edges.length);
}
