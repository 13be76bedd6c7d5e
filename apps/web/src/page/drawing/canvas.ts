// Cytoscape loads with this file, and so with the first picture.
import cytoscape, { type Core, type ElementDefinition, type NodeCollection } from "cytoscape";
import type { Picture } from "../../protocol.js";
import { themeEvents } from "../theme.js";
import { colourOf } from "./colours.js";
import { layOut } from "./layout.js";
import { stylesheet, themeValue } from "./style.js";

export type Chosen = Picture["nodes"][number] | Picture["edges"][number];

interface CanvasListeners {
  /** `isOnRight` tells in which half of the canvas it lies. */
  onChoose(chosen: Chosen | undefined, isOnRight: boolean): void;
  onOpen(node: number): void;
}

const MOST_TITLED_EDGES = 40;
const CROWDED_EDGES_PER_NODE = 4;
const LONGEST_CAPTION = 60;
/** The tools lie within it. */
const MARGIN = { x: 52, y: 20 };
const LARGEST_FIT = 1.35;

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
    cy.on("select unselect", "node", ({ target }) => target.connectedEdges().toggleClass("near", target.selected()));
    // Cytoscape's own `dbltap` ignores the system's setting, and allows only a quarter of a second.
    container.addEventListener("dblclick", () => {
      const node = cy.$("node:selected");
      if (node.nonempty()) onOpen(node.data("chosen").id);
    });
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
    const { w, h } = cy.resize().elements().boundingBox();
    cy.zoom(Math.min((cy.width() - 2 * MARGIN.x) / w, (cy.height() - 2 * MARGIN.y) / h, LARGEST_FIT)).center();
  }

  png(): Blob {
    return this.cy.png({ output: "blob", full: true, maxWidth: 2400, maxHeight: 2400, bg: themeValue("surface") });
  }

  private arrange(settled: NodeCollection): void {
    const { cy } = this;
    cy.edges().toggleClass("titled", this.edgeCount <= MOST_TITLED_EDGES);
    cy.edges().toggleClass("crowded", this.edgeCount > CROWDED_EDGES_PER_NODE * cy.nodes().length);
    // Its size may have changed while it was hidden.
    layOut(cy.resize(), settled);
    this.fit();
  }
}
