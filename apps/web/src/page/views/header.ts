import { DIALECT_TITLES } from "../dialects.js";
import { box, element, span } from "../dom.js";
import { EXAMPLES, type Example } from "../examples.js";
import { toggleTheme } from "../theme.js";
import { button, iconButton, menu } from "../widgets/buttons.js";
import { blank } from "../widgets/messages.js";

export interface Starters {
  pick(what: "files" | "folder"): void;
  tryExample(example: Example): void;
}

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

export function welcome({ pick, tryExample }: Starters): HTMLElement {
  const invitation = blank(
    "Drop graph files here",
    "CSV, GraphML, GEXF, GML, DOT, JSON, Parquet, RDF, edge lists and Cypher scripts, or a whole folder. They are read in this page, and never leave your machine.",
    button("open", "Choose files", () => pick("files"), "primary"),
    button("book", "Try an example", () => tryExample(EXAMPLES[0])),
  );
  invitation.classList.add("welcome");
  return invitation;
}
