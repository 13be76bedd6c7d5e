import { count } from "@minigql/display/internal";
import { type Attribute, type NodeType, printAttributeType, type RelationType } from "@minigql/graph/internal";
import type { Overview } from "../../protocol.js";
import { box, type Child, element, figure, fill, span } from "../dom.js";
import { dot } from "../drawing/colours.js";
import type { Batch } from "../files/shelf.js";
import { iconButton } from "../widgets/buttons.js";
import { menu } from "../widgets/menu.js";

const MOST_LISTED = 100;
const MOST_UNFOLDED = 3;

const FORMATS = [
  ["JSON", ".json"],
  ["CSV", ".csv"],
  ["GraphML", ".graphml"],
  ["GEXF", ".gexf"],
  ["GML", ".gml"],
  ["DOT", ".dot"],
  ["Cypher", ".cypher"],
] as const;

interface Actions {
  saveGraph(name: string): void;
  clear(): void;
}

function section<Item>(title: string, items: readonly Item[], show: (item: Item, index: number) => Child): Child {
  const rest = items.length - MOST_LISTED;
  return (
    items.length > 0 &&
    element(
      "section",
      {},
      element("h2", {}, title),
      ...items.slice(0, MOST_LISTED).map(show),
      rest > 0 && box("line faint", `and ${count(rest, "other")}`),
    )
  );
}

function line(name: string, detail: string): HTMLElement {
  return box("line", element("span", { class: "name", attributes: { title: name } }, name), span("faint", detail));
}

function attributeLine({ name, type, optional }: Attribute): HTMLElement {
  return line(name, printAttributeType(type) + (optional ? "?" : ""));
}

function typeEntry(type: NodeType | RelationType, amount: number): HTMLDetailsElement {
  const isRelation = "source" in type;
  const mark = isRelation ? span("arrow", "→") : dot(type.label);
  return element(
    "details",
    {},
    element("summary", {}, mark, span("name", type.label), span("faint", figure(amount))),
    isRelation && box("line faint", span("name", `${type.source} → ${type.target}`)),
    ...type.attributes.map(attributeLine),
  );
}

function sizeOf(bytes: number): string {
  if (bytes < 1e3) return `${bytes} B`;
  return bytes < 1e6 ? `${Math.round(bytes / 1e3)} kB` : `${(bytes / 1e6).toFixed(1)} MB`;
}

/** What the graph holds, and the files that it came from. */
export class Sidebar {
  readonly element = element("aside", { class: "sidebar", attributes: { "aria-label": "The graph" } });
  private readonly unfolded = new Map<string, boolean>();
  private readonly tools: HTMLElement;

  constructor({ saveGraph, clear }: Actions) {
    const choices = FORMATS.map(([title, detail]) => ({ title, detail, choose: () => saveGraph(`graph${detail}`) }));
    this.tools = box(
      "foot",
      menu("download", "Download graph", choices),
      iconButton("clear", "Clear the graph", clear),
    );
  }

  show({ schema, counts, nodeCount, edgeCount }: Overview, batches: readonly Batch[]): void {
    const total = (amount: number, noun: string): HTMLElement =>
      box("total", element("strong", {}, figure(amount)), ` ${noun}${amount === 1 ? "" : "s"}`);
    const types = (title: string, kind: "nodeTypes" | "relationTypes"): Child =>
      section<NodeType>(title, schema[kind], (type, index) => {
        const [entry, key] = [typeEntry(type, counts[kind][index]), `${kind} ${index} ${type.label}`];
        entry.open = this.unfolded.get(key) ?? schema[kind].length <= MOST_UNFOLDED;
        entry.addEventListener("toggle", () => this.unfolded.set(key, entry.open));
        return entry;
      });
    const files = new Map(batches.flatMap((batch) => batch.files.map(({ name, content }) => [name, content.length])));
    const isEmpty = files.size + schema.nodeTypes.length === 0;
    fill(
      this.element,
      box(
        "contents",
        box("totals", total(nodeCount, "node"), total(edgeCount, "edge")),
        types("Node types", "nodeTypes"),
        types("Relations", "relationTypes"),
        section("Files", [...files], ([name, size]) => line(name, sizeOf(size))),
        isEmpty && element("p", { class: "faint" }, "The types of your graph will show here."),
      ),
      !isEmpty && this.tools,
    );
  }
}
