import { count } from "@minigql/display/internal";
import type { Outcome, ResultFormat } from "../../protocol.js";
import { box, element, figure, fill, scroller, span } from "../dom.js";
import { download } from "../files/download.js";
import type { Session } from "../session.js";
import { button, iconButton } from "../widgets/buttons.js";
import { grid } from "../widgets/grid.js";
import { menu } from "../widgets/menu.js";
import { blank, failure } from "../widgets/messages.js";
import type { Pane } from "../widgets/panes.js";
import { firstQueries, welcome } from "./welcome.js";

const PAGE_SIZE = 100;

const FORMATS: readonly (readonly [title: string, format: ResultFormat, extension: string])[] = [
  ["CSV", "csv", ".csv"],
  ["JSON", "json", ".json"],
  ["JSON Lines", "jsonl", ".jsonl"],
  ["Markdown", "markdown", ".md"],
  ["LaTeX", "latex", ".tex"],
];

/** The rows of the last run, a page at a time, or what it printed. */
export class TablePane implements Pane {
  readonly follows = ["result"] as const;
  private readonly rows = box("fill compact");
  private readonly expander = button("expand", "Tall rows", () => this.toggleHeight(), "quiet");

  constructor(private readonly session: Session) {
    this.expander.setAttribute("aria-pressed", "false");
  }

  async render(place: HTMLElement): Promise<void> {
    const { ending, overview, starters } = this.session;
    if (!ending) fill(place, overview?.nodeCount ? firstQueries(overview.schema, starters) : welcome(starters));
    else if ("errors" in ending) fill(place, failure(ending.errors));
    else if (ending.printed) fill(place, ...this.printed(ending.printed));
    else if (ending.rowCount === undefined) fill(place, blank("Done", "The program returns no table."));
    else await this.paged(place, ending.rowCount);
  }

  private printed({ start, omitted }: NonNullable<Outcome["printed"]>): HTMLElement[] {
    const note = omitted > 0 ? `The download has ${count(omitted, "more character")}.` : "What the program printed";
    const save = button("download", "Download", () => this.save("text", ".txt"), "quiet");
    return [scroller("Output", element("pre", { class: "wrapped" }, start)), box("foot", span("note", note), save)];
  }

  private async paged(place: HTMLElement, rowCount: number): Promise<void> {
    const { rows, expander } = this;
    const range = span("note");
    let start = 0;
    const show = async (): Promise<void> => {
      const [first, end] = [start + 1, Math.min(start + PAGE_SIZE, rowCount)];
      previous.disabled = start === 0;
      next.disabled = end === rowCount;
      fill(rows, grid("Rows", await this.session.engine.ask("rows", start, end), first));
      const part = `Rows ${figure(first)} to ${figure(end)} of ${figure(rowCount)}`;
      fill(range, rowCount > PAGE_SIZE ? part : count(rowCount, "row"));
    };
    const turn = (pages: number): void => {
      start += pages * PAGE_SIZE;
      this.session.attempt("The rows cannot be shown.", show);
    };
    const previous = iconButton("previous", "Previous page", () => turn(-1));
    const next = iconButton("next", "Next page", () => turn(1));
    const choices = FORMATS.map(([title, format, detail]) => ({
      title,
      detail,
      choose: () => this.save(format, detail),
    }));
    await show();
    const pager = rowCount > PAGE_SIZE && box("row", previous, next);
    fill(
      place,
      rows,
      box("foot", box("row", pager, range), box("row", expander, menu("download", "Download rows", choices))),
    );
  }

  private toggleHeight(): void {
    const isCompact = this.rows.classList.toggle("compact");
    this.expander.setAttribute("aria-pressed", String(!isCompact));
  }

  private save(format: ResultFormat | "text", extension: string): void {
    const { engine, activity } = this.session;
    this.session.attempt("The result cannot be downloaded.", async () => {
      const content = await activity.during("Writing", engine.ask("resultFile", format));
      download({ name: `result${extension}`, content });
    });
  }
}
