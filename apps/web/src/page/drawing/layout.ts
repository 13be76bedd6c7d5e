// Where the nodes of a drawing go.
import cytoscape, { type Core, type NodeCollection, type Position } from "cytoscape";
import fcose, { type FcoseLayoutOptions } from "cytoscape-fcose";

cytoscape.use(fcose);

const RING_RADIUS = 100;
const LARGEST_STRETCH = 1.7;
const SHORTEST_EDGE = 75;

/** Many edges pull harder, so they get longer and softer. */
function forcesIn(cy: Core): FcoseLayoutOptions {
  const crowding = Math.max(1, cy.edges().length / cy.nodes().length / 2);
  return {
    name: "fcose",
    animate: false,
    fit: false,
    quality: "proof",
    idealEdgeLength: SHORTEST_EDGE * Math.cbrt(crowding),
    edgeElasticity: 0.45 / crowding,
    nodeRepulsion: 9000 * crowding,
    tilingPaddingHorizontal: 60,
    tilingPaddingVertical: 40,
  };
}

/** Forces cannot part nodes that lie on one spot. */
function ringNeighbours(fresh: NodeCollection, settled: NodeCollection): void {
  fresh.forEach((node, index) => {
    const { x, y } = node.neighborhood().intersection(settled).nodes().first().position() ?? { x: 0, y: 0 };
    const angle = (2 * Math.PI * index) / fresh.length;
    node.position({ x: x + RING_RADIUS * Math.cos(angle), y: y + RING_RADIUS * Math.sin(angle) });
  });
}

/** Lays the drawing's longest axis along the canvas's. */
function turnToFit(cy: Core): void {
  const points = cy.nodes().map((node) => node.position());
  const mean = (of: (point: Position) => number): number =>
    points.reduce((sum, point) => sum + of(point), 0) / points.length;
  const [centreX, centreY] = [mean(({ x }) => x), mean(({ y }) => y)];
  const skew = mean(({ x, y }) => 2 * (x - centreX) * (y - centreY));
  const stretch = mean(({ x, y }) => (x - centreX) ** 2 - (y - centreY) ** 2);
  const angle = (cy.width() < cy.height() ? Math.PI / 2 : 0) - Math.atan2(skew, stretch) / 2;
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  cy.nodes().positions((node) => {
    const { x, y } = node.position();
    return { x: x * cos - y * sin, y: x * sin + y * cos };
  });
}

/** Widens the drawing towards the canvas's shape, which leaves more room for the captions. */
function stretchToFit(cy: Core): void {
  const { w, h } = cy.nodes().boundingBox();
  const stretch = Math.min(Math.max(1, cy.width() / cy.height() / (w / h) || 1), LARGEST_STRETCH);
  cy.nodes().positions((node) => ({ x: node.position("x") * stretch, y: node.position("y") }));
}

/** Places every node but the settled ones, which stay where they are. */
export function layOut(cy: Core, settled: NodeCollection): void {
  const fresh = cy.nodes().difference(settled);
  if (fresh.empty()) return;
  ringNeighbours(fresh, settled);
  if (settled.nonempty()) {
    const fixedNodeConstraint = settled.map((node) => ({ nodeId: node.id(), position: { ...node.position() } }));
    const around: FcoseLayoutOptions = { ...forcesIn(cy), randomize: false, fixedNodeConstraint };
    cy.layout(around).run();
    return;
  }
  cy.layout(forcesIn(cy)).run();
  turnToFit(cy);
  stretchToFit(cy);
}
