import { recall, remember } from "./preferences.js";

/** Hears `change` once the page has its new colours. */
export const themeEvents = new EventTarget();

function apply(theme: string): void {
  document.documentElement.dataset.theme = theme;
  themeEvents.dispatchEvent(new Event("change"));
}

/** The page follows the system until a theme is chosen. */
export function startTheme(): void {
  const system = matchMedia("(prefers-color-scheme: dark)");
  const follow = (): void => apply(recall("theme") ?? (system.matches ? "dark" : "light"));
  system.addEventListener("change", follow);
  follow();
}

export function toggleTheme(): void {
  const theme = document.documentElement.dataset.theme === "dark" ? "light" : "dark";
  remember("theme", theme);
  apply(theme);
}
