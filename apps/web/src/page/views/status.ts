import { element, figure, fill } from "../dom.js";
import type { Ending } from "../session.js";

function duration(milliseconds: number): string {
  return milliseconds < 1000 ? `${figure(Math.ceil(milliseconds))} ms` : `${(milliseconds / 1000).toFixed(1)} s`;
}

function describe(ending: Ending | undefined): string {
  if (!ending) return "";
  if ("errors" in ending) return ending.errors[0].code === "Cancelled" ? "Cancelled" : "Failed";
  return `Ran in ${duration(ending.milliseconds)}`;
}

/** What is going on, or else how the last run ended. */
export class Status {
  readonly element = element("span", { class: "status", attributes: { role: "status" } });

  show(doing: string | undefined, ending: Ending | undefined): void {
    fill(this.element, doing ? `${doing}…` : describe(ending));
    this.element.classList.toggle("busy", doing !== undefined);
  }
}
