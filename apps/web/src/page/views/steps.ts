import { diagnosticsOf } from "../../faults.js";
import type { Overview, Program, Step } from "../../protocol.js";
import { coalesce } from "../coalesce.js";
import { box, element, fill, span } from "../dom.js";
import { Drawing } from "../drawing/drawing.js";
import { isSameProgram, sharesParser } from "../programs.js";
import type { Session } from "../session.js";
import { iconButton } from "../widgets/buttons.js";
import { grid } from "../widgets/grid.js";
import { blank, failure } from "../widgets/messages.js";
import type { Pane } from "../widgets/panes.js";

const MOVES: Readonly<Record<string, number>> = { ArrowDown: 1, ArrowRight: 1, ArrowUp: -1, ArrowLeft: -1 };

/** The binding table and the graph after each instruction. */
export class StepsPane implements Pane {
  readonly follows = ["program", "graph"] as const;
  private readonly drawing = new Drawing({ highlight: "In the table" });
  private readonly list = element("ol", {
    class: "steps",
    attributes: { role: "listbox", tabindex: "0", "aria-label": "Instructions" },
  });
  private readonly previous = iconButton("previous", "Previous step", () => this.go(this.current - 1));
  private readonly next = iconButton("next", "Next step", () => this.go(this.current + 1));
  private readonly position = span("position");
  private readonly summary = element("span", { class: "note", attributes: { "aria-live": "polite" } });
  private readonly table = box("fill");
  private readonly update = coalesce(() => this.showCurrent());
  private current = 0;
  private listed?: Program & { readonly overview?: Overview };

  constructor(private readonly session: Session) {
    this.list.addEventListener("keydown", (event) => {
      if (!Object.hasOwn(MOVES, event.key)) return;
      event.preventDefault();
      this.go(this.current + MOVES[event.key]);
    });
  }

  async render(place: HTMLElement): Promise<void> {
    const { engine, program, overview } = this.session;
    const { listed } = this;
    // News of an edit comes a moment after it, by when the user may be stepping through the new text.
    if (listed && isSameProgram(listed, program) && listed.overview === overview) return;
    this.listed = { ...program, overview };
    if (!sharesParser(program.dialect))
      return fill(place, blank("Steps are for MiniGQL and Cypher", "Stages shows what becomes of this program."));
    if (program.text.trim() === "")
      return fill(place, blank("No query yet", "Write one, and watch it work on a copy of the graph."));
    const steps = await engine.ask("steps", program);
    fill(this.list, ...steps.map((step, index) => this.item(step, index, steps[index - 1])));
    const head = box("head", box("row", this.previous, this.next, this.position), this.summary);
    fill(place, head, box("walkthrough", this.list, this.table, this.drawing.element));
    await this.go(0);
  }

  private item({ instruction, statement }: Step, index: number, before?: Step): HTMLElement {
    const look = before && before.statement !== statement ? "opens" : "";
    const attributes = { role: "option", id: `step-${index}` };
    return element("li", { class: look, attributes, onClick: () => this.go(index) }, instruction);
  }

  private async go(step: number): Promise<void> {
    const items = [...this.list.children];
    if (step < 0 || step >= items.length) return;
    this.current = step;
    for (const [index, item] of items.entries()) item.setAttribute("aria-selected", String(index === step));
    this.list.setAttribute("aria-activedescendant", items[step].id);
    if (step > 0) items[step].scrollIntoView({ block: "nearest" });
    this.previous.disabled = step === 0;
    this.next.disabled = step === items.length - 1;
    fill(this.position, `Step ${step} of ${items.length - 1}`);
    await this.update();
  }

  private async showCurrent(): Promise<void> {
    const { engine, activity } = this.session;
    const step = this.current;
    try {
      const { table, summary, picture } = await activity.during("Stepping", engine.ask("snapshot", step));
      fill(this.table, grid("Binding table", table));
      await this.drawing.show(picture, step > 0);
      fill(this.summary, `${summary} · on a copy of the graph`);
    } catch (thrown) {
      fill(this.table, failure(diagnosticsOf(thrown)));
      fill(this.summary, "The program cannot stop after this instruction. The drawing is of an earlier step.");
    }
  }
}
