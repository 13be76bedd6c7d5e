import { fill } from "../dom.js";
import { Drawing } from "../drawing/drawing.js";
import type { Session } from "../session.js";
import { failure } from "../widgets/messages.js";
import type { Pane } from "../widgets/panes.js";
import { welcome } from "./welcome.js";

/** The nodes of the last result, or the graph itself if that holds none. */
export class GraphPane implements Pane {
  readonly follows = ["result", "graph"] as const;
  private readonly drawing = new Drawing({ highlight: "Returned path" }, (node, shown) =>
    this.session.engine.ask("neighbours", node, shown),
  );

  constructor(private readonly session: Session) {}

  async render(place: HTMLElement): Promise<void> {
    const { ending, overview, engine } = this.session;
    if (ending && "errors" in ending) return fill(place, failure(ending.errors));
    if (!overview?.nodeCount) return fill(place, welcome(this.session.starters));
    const picture = await engine.ask("picture");
    fill(place, this.drawing.element);
    await this.drawing.show(picture);
  }
}
