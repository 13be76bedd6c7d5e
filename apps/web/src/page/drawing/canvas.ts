// All that knows Cytoscape. It loads with the first picture.
import cytoscape, { type Core, type ElementDefinition, type NodeCollection } from "cytoscape";
import fcose, { type FcoseLayoutOptions } from "cytoscape-fcose";
import type { Picture } from "../../protocol.js";
import { themeEvents } from "../theme.js";
import { colourOf } from "./colours.js";
import { stylesheet, themeValue } from "./style.js";

cytoscape.use(fcose);

export type Chosen = Picture["nodes"][number] | Picture["edges"][number];

export interface CanvasListeners {
  /** `isOnRight` tells in which half of the canvas it lies. */
  onChoose(chosen: Chosen | undefined, isOnRight: boolean): void;
  onOpen(node: number): void;
}

const MOST_TITLED_EDGES = 60;
const LONGEST_CAPTION = 60;
const MARGIN = 36;
const LARGEST_FIT = 1.35;
const LARGEST_STRETCH = 1.7;

function definitionsOf({ nodes, edges }: Picture): ElementDefinition[] {
  const ofNodes = nodes.map((node) => {
    const [caption, colour] = [node.caption.slice(0, LONGEST_CAPTION), colourOf(node.title)];
    return { data: { id: `n${node.id}`, caption, colour, highlighted: node.highlighted, chosen: node } };
  });
  const ofEdges = edges.map((edge) => {
    const { id, source, target, directed, highlighted } = edge;
    const ends = { source: `n${source}`, target: `n${target}` };
    const title = edge.title.slice(0, LONGEST_CAPTION);
    return { data: { id: `e${id}`, ...ends, title, directed, highlighted, chosen: edge } };
  });
  return [...ofNodes, ...ofEdges];
}

export class Canvas {
  private readonly cy: Core;

  constructor(container: HTMLElement, { onChoose, onOpen }: CanvasListeners) {
    const cy = cytoscape({ container, style: stylesheet(), minZoom: 0.1, maxZoom: 4, boxSelectionEnabled: false });
    cy.on("select unselect remove", () => {
      const selected = cy.$(":selected");
      const { x1, x2 } = selected.renderedBoundingBox();
      onChoose(selected.data("chosen"), x1 + x2 > cy.width());
    });
    cy.on("dbltap", "node", ({ target }) => onOpen(target.data("chosen").id));
    themeEvents.addEventListener("change", () => cy.style(stylesheet()));
    // Going to another view and back leaves the size as it was, and so the zoom.
    let size = "";
    new ResizeObserver(() => {
      const now = `${container.clientWidth} ${container.clientHeight}`;
      if (container.clientWidth === 0 || now === size) return;
      size = now;
      this.fit();
    }).observe(container);
    this.cy = cy;
  }

  get nodes(): Picture["nodes"] {
    return this.cy.nodes().map((node) => node.data("chosen"));
  }

  get edgeCount(): number {
    return this.cy.edges().length;
  }

  /** With `keepsPlaces`, the nodes that are drawn already stay where they are. */
  show(picture: Picture, keepsPlaces: boolean): void {
    const { cy } = this;
    const places = new Map(keepsPlaces ? cy.nodes().map((node) => [node.id(), { ...node.position() }]) : []);
    cy.elements().remove();
    cy.add(definitionsOf(picture).map((one) => ({ ...one, position: places.get(one.data.id ?? "") })));
    this.arrange(cy.nodes().filter((node) => places.has(node.id())));
  }

  /** Adds what is not drawn yet. */
  extend(picture: Picture): void {
    const { cy } = this;
    const settled = cy.nodes();
    cy.add(definitionsOf(picture).filter(({ data }) => !cy.hasElementWithId(data.id ?? "")));
    this.arrange(settled);
  }

  /** Chooses the next node, or with -1 the one before. */
  chooseNext(move: number): void {
    const nodes = this.cy.nodes().toArray();
    const index = nodes.findIndex((node) => node.selected());
    this.chooseNothing();
    nodes.at((index + move) % nodes.length)?.select();
  }

  chooseNothing(): void {
    this.cy.elements().unselect();
  }

  zoom(factor: number): void {
    const { cy } = this;
    cy.zoom({ level: cy.zoom() * factor, renderedPosition: { x: cy.width() / 2, y: cy.height() / 2 } });
  }

  fit(): void {
    const { cy } = this;
    cy.resize().fit(undefined, MARGIN);
    if (cy.zoom() > LARGEST_FIT) cy.zoom(LARGEST_FIT).center();
  }

  png(): Blob {
    return this.cy.png({ output: "blob", full: true, maxWidth: 2400, maxHeight: 2400, bg: themeValue("surface") });
  }

  private arrange(settled: NodeCollection): void {
    const { cy } = this;
    cy.edges().toggleClass("titled", this.edgeCount <= MOST_TITLED_EDGES);
    const fresh = cy.nodes().difference(settled);
    if (fresh.nonempty()) {
      // New nodes start on a ring round a neighbour, as forces cannot part nodes that lie on one spot.
      fresh.forEach((node, index) => {
        const { x, y } = node.neighborhood().intersection(settled).nodes().first().position() ?? { x: 0, y: 0 };
        const angle = (2 * Math.PI * index) / fresh.length;
        node.position({ x: x + 100 * Math.cos(angle), y: y + 100 * Math.sin(angle) });
      });
      const options: FcoseLayoutOptions = {
        name: "fcose",
        animate: false,
        fit: false,
        quality: "proof",
        randomize: settled.empty(),
        idealEdgeLength: 75,
        nodeRepulsion: 9000,
        tilingPaddingHorizontal: 60,
        tilingPaddingVertical: 40,
        ...(settled.nonempty() && {
          fixedNodeConstraint: settled.map((node) => ({ nodeId: node.id(), position: { ...node.position() } })),
        }),
      };
      cy.layout(options).run();
      if (settled.empty()) {
        this.turnToFit();
        this.stretchToFit();
      }
    }
    this.fit();
  }

  /** Widens the drawing towards the canvas's shape, which leaves more room for the captions. */
  private stretchToFit(): void {
    const { cy } = this;
    const { w, h } = cy.nodes().boundingBox();
    const stretch = Math.min(Math.max(1, cy.width() / cy.height() / (w / h) || 1), LARGEST_STRETCH);
    cy.nodes().positions((node) => ({ x: node.position("x") * stretch, y: node.position("y") }));
  }

  /** Lays the drawing's longest axis along the canvas's. */
  private turnToFit(): void {
    const { cy } = this;
    const points = cy.nodes().map((node) => node.position());
    const mean = (of: (point: { x: number; y: number }) => number): number =>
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
}
