import { count } from "@minigql/display/internal";
import type { Picture } from "../../protocol.js";
import { box, element, fill, span } from "../dom.js";
import { download } from "../files/download.js";
import { button, iconButton } from "../widgets/buttons.js";
import type { Canvas, Chosen } from "./canvas.js";
import { dot, typeName } from "./colours.js";

const ZOOM_STEP = 1.3;
const MOST_IN_LEGEND = 8;
const LONGEST_DETAIL = 2000;

/** Asks for more of the graph around a node. */
type Explore = (node: number, shown: readonly number[]) => Promise<Picture>;

/** What a node, an edge and the highlight stand for. */
interface Words {
  readonly node?: string;
  readonly edge?: string;
  readonly highlight?: string;
}

/** A picture with its tools, its legend and the attributes of what is chosen. */
export class Drawing {
  private readonly surface = element("div", { class: "surface", attributes: { tabindex: "0", role: "application" } });
  private readonly inspector = element("aside", { class: "inspector", attributes: { "aria-live": "polite" } });
  private readonly legend = box("legend");
  private readonly note = element("p", { class: "note", attributes: { "aria-live": "polite" } });
  private canvas?: Canvas;
  private chosen?: Chosen;

  readonly element = box(
    "drawing",
    box(
      "stage",
      this.surface,
      box(
        "tools",
        iconButton("plus", "Zoom in", () => this.canvas?.zoom(ZOOM_STEP)),
        iconButton("minus", "Zoom out", () => this.canvas?.zoom(1 / ZOOM_STEP)),
        iconButton("fit", "Fit", () => this.canvas?.fit()),
        iconButton("download", "Download as PNG", () => this.savePng()),
      ),
      this.inspector,
    ),
    box("foot", this.legend, this.note),
  );

  constructor(
    private readonly words: Words,
    private readonly explore?: Explore,
  ) {
    this.surface.addEventListener("keydown", (event) => this.press(event));
    this.surface.addEventListener("pointerdown", () => this.surface.focus({ preventScroll: true }));
  }

  /** Its element must be on the screen. */
  async show(picture: Picture, keepsPlaces = false): Promise<void> {
    const { Canvas } = await import("./canvas.js");
    this.canvas ??= new Canvas(this.surface, {
      onChoose: (chosen, isOnRight) => {
        // It must not cover the node, or it would take the second half of a double click.
        this.inspector.classList.toggle("left", isOnRight);
        this.inspect(chosen);
      },
      onOpen: (node) => this.open(node),
    });
    this.canvas.show(picture, keepsPlaces);
    this.describe(this.canvas, picture.note);
  }

  private async open(node: number): Promise<void> {
    const { canvas, explore } = this;
    if (!canvas || !explore) return;
    const shown = canvas.nodes.map(({ id }) => id);
    const more = await explore(node, shown).catch((error: Error) => ({ nodes: [], edges: [], note: error.message }));
    canvas.extend(more);
    this.describe(canvas, more.note);
  }

  private describe({ nodes, edgeCount }: Canvas, note = ""): void {
    const { node = "node", edge = "edge", highlight } = this.words;
    const size = `${count(nodes.length, node)}, ${count(edgeCount, edge)}`;
    this.surface.setAttribute("aria-label", `Drawing of ${size}. The arrow keys choose a node.`);
    const titles = [...new Set(nodes.map(({ title }) => typeName(title)))].slice(0, MOST_IN_LEGEND);
    const marked = nodes.some(({ highlighted }) => highlighted) && span("entry", span("trail"), highlight);
    fill(this.legend, ...titles.map((title) => span("entry", dot(title), title)), marked);
    const advice = this.explore ? "Double-click a node for its neighbours." : "";
    fill(this.note, `${size}. ${note || advice}`);
  }

  private inspect(chosen: Chosen | undefined): void {
    this.chosen = chosen;
    if (!chosen) {
      fill(this.inspector);
      return;
    }
    const isNode = "caption" in chosen;
    const details = chosen.details.flatMap(([name, text]) => [
      element("dt", {}, name),
      element("dd", {}, text.length > LONGEST_DETAIL ? `${text.slice(0, LONGEST_DETAIL)}…` : text),
    ]);
    const heading = isNode
      ? [dot(chosen.title), typeName(chosen.title), span("faint", chosen.subtitle)]
      : [span("arrow", "→"), chosen.title];
    fill(
      this.inspector,
      element("h3", {}, ...heading),
      details.length > 0 ? element("dl", {}, ...details) : element("p", { class: "faint" }, "No attributes"),
      isNode && this.explore && button("plus", "Show neighbours", () => this.open(chosen.id)),
    );
  }

  private press(event: KeyboardEvent): void {
    const { canvas, chosen } = this;
    if (!canvas || event.ctrlKey || event.metaKey || event.altKey) return;
    const actions: Readonly<Record<string, () => unknown>> = {
      ArrowRight: () => canvas.chooseNext(1),
      ArrowDown: () => canvas.chooseNext(1),
      ArrowLeft: () => canvas.chooseNext(-1),
      ArrowUp: () => canvas.chooseNext(-1),
      Enter: () => chosen && "caption" in chosen && this.open(chosen.id),
      Escape: () => canvas.chooseNothing(),
      "+": () => canvas.zoom(ZOOM_STEP),
      "-": () => canvas.zoom(1 / ZOOM_STEP),
      "0": () => canvas.fit(),
    };
    if (!Object.hasOwn(actions, event.key)) return;
    event.preventDefault();
    actions[event.key]();
  }

  private savePng(): void {
    if (this.canvas?.nodes.length) download({ name: "graph.png", content: this.canvas.png() });
  }
}
