import type { Cells } from "@minigql/display/internal";
import { element, figure, scroller, span } from "../dom.js";

/** A table whose rows are numbered from `first` on. */
export function grid(label: string, { columns, rows }: Cells, first = 1): HTMLElement {
  const looks = columns.map(({ isNumeric }) => (isNumeric ? "numeric" : ""));
  const headings = columns.map(({ name, kind }, column) =>
    element("th", { class: looks[column], attributes: { scope: "col" } }, name, span("kind", kind)),
  );
  const lines = rows.map((row, index) =>
    element(
      "tr",
      {},
      element("th", { class: "number", attributes: { scope: "row" } }, figure(first + index)),
      ...row.map((cell, column) =>
        element("td", { class: looks[column] }, span(cell === null ? "cell null" : "cell", cell ?? "null")),
      ),
      element("th", { class: "rest", attributes: { "aria-hidden": "true" } }),
    ),
  );
  const rest = element("th", { class: "rest", attributes: { "aria-hidden": "true" } });
  const head = element("thead", {}, element("tr", {}, element("th", { class: "number" }, "#"), ...headings, rest));
  const table = element("table", { class: "grid" }, head, element("tbody", {}, ...lines));
  table.style.setProperty("--columns", String(columns.length));
  return scroller(label, table);
}
