import type { Diagnostic } from "@minigql/diagnostics";
import { box, type Child, element, fill } from "../dom.js";
import { iconButton } from "./buttons.js";
import { diagnosticList, prose } from "./messages.js";

/** The strip above the editor, for news that is not about the query. */
export class Notice {
  readonly element = element("div", { class: "notice", attributes: { role: "alert" } });

  say(text: string, ...details: Child[]): void {
    const content = box("content", element("p", {}, ...prose(text)), ...details);
    fill(
      this.element,
      content,
      iconButton("close", "Dismiss", () => this.clear()),
    );
  }

  /** It says nothing if there are none. */
  report(text: string, diagnostics: readonly Diagnostic[]): void {
    if (diagnostics.length > 0) this.say(text, diagnosticList(diagnostics));
  }

  clear(): void {
    fill(this.element);
  }
}
