import { didYouMean } from "@minigql/diagnostics";
import type { LoweredQuery } from "@minigql/dialect/internal";
import { fail, quote, rethrowAt } from "@minigql/dialect/internal";
import { PgNotes, readPgValue } from "@minigql/formats/internal";
import type { Graph, Value } from "@minigql/graph";
import type { Assignment, Word } from "../syntax/tree.js";
import { type Element, Ids } from "./ids.js";

export const NOUNS: Readonly<Record<Element, string>> = { node: "a vertex", edge: "an edge" };

/** By the kinds of value that an undeclared property has, in alphabetical order. */
const INFERRED_TYPES: ReadonlyMap<string, string> = new Map([
  ["int", "Int"],
  ["float", "Double"],
  ["float int", "Double"],
  ["bool", "Bool"],
  ["date", "Date"],
]);

const VIEWS = new WeakMap<Graph, PgView>();

/** A graph of the shared store, as pg sees it. */
export class PgView {
  readonly notes: PgNotes;
  readonly ids: Ids;
  readonly recentQueries: Map<string, LoweredQuery> = new Map();
  private readonly epoch: number;

  private constructor(readonly graph: Graph) {
    this.notes = new PgNotes(graph);
    this.epoch = graph.epoch;
    this.ids = new Ids(graph, this.notes);
  }

  static of(graph: Graph): PgView {
    const known = VIEWS.get(graph);
    const view = known?.epoch === graph.epoch ? known : new PgView(graph);
    VIEWS.set(graph, view);
    return view;
  }

  /** The element with this id, which must be of one of these kinds. */
  require({ text, span }: Word, ...kinds: readonly Element[]): { element: Element; id: number } {
    for (const element of kinds) {
      const id = this.ids.find(element, text);
      if (id !== undefined) return { element, id };
    }
    const other = kinds[0] === "node" ? "edge" : "node";
    const hint =
      this.ids.find(other, text) === undefined
        ? didYouMean(
            text,
            kinds.flatMap((element) => [...this.ids.all(element)]),
          )
        : `it is ${NOUNS[other]}`;
    const message = `${quote(text)} is not ${kinds.map((element) => NOUNS[element]).join(" or ")}`;
    return fail("runtime", { code: "UnknownId", message, hint }, span);
  }

  /** A node that came with several labels has them joined by `:`. */
  labelOf(element: Element, id: number): string | undefined {
    const labels = this.graph.table(element).labelsOf(id);
    return labels.length === 0 || (element === "edge" && this.notes.isUnlabelled(id)) ? undefined : labels.join(":");
  }

  propertiesOf(element: Element, id: number): [name: string, value: Value][] {
    return this.notes[element].arrange(id, this.graph.table(element).attributesOf(id));
  }

  /** Only a value from elsewhere can hold a line break, which would split a line of the output. */
  print(element: Element, id: number, property: string, value: Value): string {
    return this.notes[element].print(id, property, value).replaceAll("\n", "\\n").replaceAll("\r", "\\r");
  }

  /** The kinds of value that vertices, or edges, have for a property. */
  kindsOf(element: Element, property: string): string[] {
    const { nodeTypes, relationTypes } = this.graph.schema();
    const attributes = (element === "node" ? nodeTypes : relationTypes).flatMap((type) => type.attributes);
    return [...new Set(attributes.filter(({ name }) => name === property).map(({ type }) => type.kind))].sort();
  }

  /** A property that no file has declared takes the type of the values that it has. */
  read(element: Element, { property: { text: name }, value }: Assignment): Value {
    const type = this.notes.types.get(name) ?? INFERRED_TYPES.get(this.kindsOf(element, name).join(" "));
    try {
      return readPgValue(name, type, value.text);
    } catch (error) {
      return rethrowAt(error, "type", value.span);
    }
  }
}
