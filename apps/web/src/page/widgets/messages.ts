import type { Diagnostic } from "@minigql/diagnostics";
import { count } from "@minigql/display/internal";
import { box, type Child, element, scroller, span } from "../dom.js";

const MOST_LISTED = 20;

/** Messages put names between backticks. */
export function prose(text: string): Child[] {
  return text.split(/`([^`]+)`/).map((part, index) => (index % 2 === 1 ? element("code", {}, part) : part));
}

function placeOf({ file, line, column }: Diagnostic): string {
  return [file, line, column].filter((part) => part !== undefined).join(":");
}

function item(diagnostic: Diagnostic, actions: readonly Child[]): HTMLElement {
  const { severity, code, message, hint } = diagnostic;
  return element(
    "li",
    { class: `message ${severity}` },
    span("severity", severity),
    span("text", ...prose(message), hint && span("hint", ...prose(hint))),
    span("actions", ...actions, span("place", `${code} ${placeOf(diagnostic)}`.trim())),
  );
}

export function diagnosticList(
  diagnostics: readonly Diagnostic[],
  actionsFor: (diagnostic: Diagnostic) => Child[] = () => [],
): HTMLElement {
  const rest = diagnostics.length - MOST_LISTED;
  return element(
    "ul",
    { class: "messages" },
    ...diagnostics.slice(0, MOST_LISTED).map((diagnostic) => item(diagnostic, actionsFor(diagnostic))),
    rest > 0 && element("li", { class: "message faint" }, `and ${count(rest, "other")}`),
  );
}

export function failure(diagnostics: readonly Diagnostic[]): HTMLElement {
  return scroller("Errors", diagnosticList(diagnostics));
}

/** What stands in a pane that has nothing to show. */
export function blank(title: string, advice: string, ...actions: Child[]): HTMLElement {
  return box("blank", element("h2", {}, title), element("p", {}, ...prose(advice)), box("row", ...actions));
}
