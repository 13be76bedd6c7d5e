// What stands in a pane before there is anything to show.
import type { Schema } from "@minigql/graph";
import { printName } from "@minigql/parser/internal";
import { EXAMPLES } from "../examples.js";
import type { Starters } from "../session.js";
import { button } from "../widgets/buttons.js";
import { blank } from "../widgets/messages.js";

const MOST_TYPES_OFFERED = 4;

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

/** Offers a first query for each of the graph's first types. */
export function firstQueries({ nodeTypes }: Schema, { tryProgram }: Starters): HTMLElement {
  const offers = nodeTypes.slice(0, MOST_TYPES_OFFERED).map(({ label }) => {
    const text = `match (n: ${printName(label)})\nreturn n\nlimit 25`;
    return button("run", label, () => tryProgram({ text, dialect: "minigql" }));
  });
  const advice = "`Ctrl+Enter` runs it, and `Ctrl+Space` completes names. Or start with some nodes of a type:";
  return blank("Write a query", advice, ...offers);
}
