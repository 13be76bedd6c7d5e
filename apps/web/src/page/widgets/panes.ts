import { diagnosticsOf } from "../../faults.js";
import { coalesce } from "../coalesce.js";
import { box, element, fill } from "../dom.js";
import { failure } from "./messages.js";
import { TabList } from "./tab-list.js";

const NAMES = ["Table", "Graph", "Schema", "Stages", "Steps"] as const;

export type PaneName = (typeof NAMES)[number];

type Change = "program" | "graph" | "result";

export interface Pane {
  /** The changes that put it out of date. */
  readonly follows: readonly Change[];
  /** Fills its place, which is on the screen. What it throws is shown there. */
  render(place: HTMLElement): Promise<void>;
}

/** The views below the editor. Only the one that is shown does any work. */
export class Panes {
  readonly element: HTMLElement;
  readonly tabs = new TabList("tabs", "Views", NAMES, () => this.refresh());
  private readonly places = new Map<PaneName, HTMLElement>();
  private readonly stale = new Set<PaneName>(NAMES);
  private readonly renderStale = coalesce(() => this.renderCurrent());

  constructor(
    private readonly panes: Readonly<Record<PaneName, Pane>>,
    status: HTMLElement,
  ) {
    for (const name of NAMES)
      this.places.set(name, element("div", { class: "pane", attributes: { role: "tabpanel", "aria-label": name } }));
    this.element = box("card results", box("bar", this.tabs.element, status), ...this.places.values());
    this.refresh();
  }

  changed(...changes: Change[]): void {
    for (const name of NAMES) if (this.panes[name].follows.some((one) => changes.includes(one))) this.stale.add(name);
    this.refresh();
  }

  private refresh(): void {
    for (const [name, place] of this.places) place.hidden = name !== this.tabs.current;
    this.renderStale();
  }

  private async renderCurrent(): Promise<void> {
    const name = this.tabs.current;
    const place = this.places.get(name);
    if (!place || !this.stale.delete(name)) return;
    await this.panes[name].render(place).catch((thrown) => fill(place, failure(diagnosticsOf(thrown))));
  }
}
