import { box, element, span } from "../dom.js";
import { button } from "./buttons.js";
import type { IconName } from "./icons.js";

interface Choice {
  readonly title: string;
  readonly detail?: string;
  choose(): void;
}

/** A button that opens a list. Arrows move in it, and Escape or leaving it closes it. */
export function menu(name: IconName, label: string, choices: readonly Choice[]): HTMLElement {
  const show = (isOpen: boolean): void => {
    list.hidden = !isOpen;
    opener.setAttribute("aria-expanded", String(isOpen));
  };
  const close = (): void => {
    opener.focus();
    show(false);
  };
  const items = choices.map(({ title, detail, choose }) => {
    const onClick = (): void => {
      close();
      choose();
    };
    const attributes = { role: "menuitem", tabindex: "-1" };
    return element("button", { onClick, attributes }, span("", title), detail && span("faint", detail));
  });
  const list = element("div", { class: "menu-list", attributes: { role: "menu", "aria-label": label } }, ...items);
  const toggle = (): void => {
    show(Boolean(list.hidden));
    items[0].focus();
  };
  const opener = button(name, label, toggle, "quiet");
  opener.setAttribute("aria-haspopup", "menu");
  show(false);

  const whole = box("menu", opener, list);
  // Safari gives a clicked button no focus, which would close the list before the click.
  whole.addEventListener("mousedown", (event) => event.preventDefault());
  whole.addEventListener("focusout", ({ relatedTarget }) => {
    if (!(relatedTarget instanceof Node && whole.contains(relatedTarget))) show(false);
  });
  list.addEventListener("keydown", (event) => {
    const move = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (move) items.at((items.indexOf(event.target as HTMLButtonElement) + move) % items.length)?.focus();
    else if (event.key === "Escape") close();
    else return;
    event.preventDefault();
  });
  return whole;
}
