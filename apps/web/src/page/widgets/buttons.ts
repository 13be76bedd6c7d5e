import { element, span } from "../dom.js";
import { type IconName, icon } from "./icons.js";

export function button(name: IconName, label: string, onClick: () => void, look = ""): HTMLButtonElement {
  const attributes = { "aria-label": label };
  return element("button", { class: `button ${look}`, onClick, attributes }, icon(name), span("label", label));
}

export function iconButton(name: IconName, label: string, onClick: () => void): HTMLButtonElement {
  const attributes = { "aria-label": label, title: label };
  return element("button", { class: "button quiet square", onClick, attributes }, icon(name));
}
