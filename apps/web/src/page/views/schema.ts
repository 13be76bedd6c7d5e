import { schemaDiagram } from "@minigql/display";
import { box, element, fill, scroller } from "../dom.js";
import { Drawing } from "../drawing/drawing.js";
import { highlighted } from "../editor/highlighted.js";
import type { Session } from "../session.js";
import type { Pane } from "../widgets/panes.js";
import { welcome } from "./welcome.js";

/** The types as a graph, beside their declarations. */
export class SchemaPane implements Pane {
  readonly follows = ["graph"] as const;
  private readonly drawing = new Drawing({ node: "node type", edge: "relation" });

  constructor(private readonly session: Session) {}

  async render(place: HTMLElement): Promise<void> {
    const { overview } = this.session;
    if (!overview?.schema.nodeTypes.length) return fill(place, welcome(this.session.starters));
    const { cards, links } = schemaDiagram(overview.schema);
    const text = element("pre", { class: "wrapped hanging" }, highlighted(overview.declarations));
    fill(place, box("split", this.drawing.element, scroller("Declarations", text)));
    const edges = links.map((link, id) => ({ ...link, id }));
    await this.drawing.show({ nodes: cards, edges, note: "Click one for its attributes." });
  }
}
