import { box, element, span } from "../dom.js";
import { EXAMPLES } from "../examples.js";
import { DIALECT_TITLES } from "../programs.js";
import type { Starters } from "../session.js";
import { toggleTheme } from "../theme.js";
import { button, iconButton } from "../widgets/buttons.js";
import { menu } from "../widgets/menu.js";

export function header({ pick, tryExample }: Starters, share: () => void): HTMLElement {
  const logo = element("img", { attributes: { src: "icon.svg", alt: "" } });
  const examples = EXAMPLES.map((example) => ({
    title: example.title,
    detail: DIALECT_TITLES[example.dialect],
    choose: () => tryExample(example),
  }));
  return element(
    "header",
    { class: "header" },
    element("h1", {}, logo, "minigql", span("faint", "workbench")),
    box(
      "row",
      menu("open", "Open", [
        { title: "Files…", choose: () => pick("files") },
        { title: "A folder…", choose: () => pick("folder") },
      ]),
      menu("book", "Examples", examples),
      button("link", "Share", share, "quiet"),
      iconButton("theme", "Switch between light and dark", toggleTheme),
    ),
  );
}
