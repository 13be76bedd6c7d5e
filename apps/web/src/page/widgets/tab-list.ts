import { element } from "../dom.js";

/** A row of tabs. It is one stop for the Tab key, and the arrows move within it. */
export class TabList<Name extends string> {
  readonly element: HTMLElement;
  private readonly tabs: readonly HTMLElement[];
  current: Name;

  constructor(
    look: "tabs" | "segments",
    label: string,
    private readonly names: readonly Name[],
    private readonly onSelect: (name: Name) => void,
    first: Name = names[0],
  ) {
    this.tabs = names.map((name) =>
      element("button", { onClick: () => this.select(name), attributes: { role: "tab" } }, name),
    );
    this.element = element("div", { class: look, attributes: { role: "tablist", "aria-label": label } }, ...this.tabs);
    this.element.addEventListener("keydown", ({ key }) => {
      const move = { ArrowRight: 1, ArrowLeft: -1 }[key];
      if (!move) return;
      const index = (names.indexOf(this.current) + move + names.length) % names.length;
      this.select(names[index]);
      this.tabs[index].focus();
    });
    this.current = first;
    this.mark();
  }

  select(name: Name): void {
    this.current = name;
    this.mark();
    this.onSelect(name);
  }

  private mark(): void {
    for (const [index, tab] of this.tabs.entries()) {
      const isCurrent = this.names[index] === this.current;
      tab.setAttribute("aria-selected", String(isCurrent));
      tab.tabIndex = isCurrent ? 0 : -1;
    }
  }
}
