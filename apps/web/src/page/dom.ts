// Every element of the page is made here. A string becomes a text node, so no text is ever read as markup.
export type Child = Node | string | false | undefined;

interface Setup {
  readonly class?: string;
  readonly onClick?: () => void;
  readonly attributes?: Readonly<Record<string, string>>;
}

function present(children: readonly Child[]): (Node | string)[] {
  return children.filter((child) => child !== false && child !== undefined);
}

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  setup: Setup = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  if (setup.class) made.className = setup.class;
  if (setup.onClick) made.addEventListener("click", setup.onClick);
  for (const [name, value] of Object.entries(setup.attributes ?? {})) made.setAttribute(name, value);
  made.append(...present(children));
  return made;
}

export function box(className: string, ...children: Child[]): HTMLDivElement {
  return element("div", { class: className }, ...children);
}

export function span(className: string, ...children: Child[]): HTMLSpanElement {
  return element("span", { class: className }, ...children);
}

export function fill(parent: Element, ...children: Child[]): void {
  parent.replaceChildren(...present(children));
}

/** A region that scrolls, and that the keyboard can reach for that. */
export function scroller(label: string, ...children: Child[]): HTMLDivElement {
  const attributes = { tabindex: "0", role: "region", "aria-label": label };
  return element("div", { class: "scroller", attributes }, ...children);
}

export function figure(amount: number): string {
  return amount.toLocaleString("en");
}
