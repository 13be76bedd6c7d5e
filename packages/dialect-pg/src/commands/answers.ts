import type { Printed } from "@minigql/dialect/internal";
import { printPgValue } from "@minigql/formats/internal";
import { Exporter, type IntegerMode, type ResultValue } from "@minigql/graph";
import type { Element } from "../model/ids.js";
import type { PgView } from "../model/pg-view.js";
import { SIGNATURES, usageOf } from "../syntax/signatures.js";

const PIECE_LENGTH = 1 << 16;

function printList(tuples: readonly string[]): string {
  return tuples.length === 0 ? "{ }" : `{(${tuples.join("), (")})}`;
}

/** What the commands show, each as text and as a table. */
export class Answers {
  private readonly exporter: Exporter;

  constructor(
    private readonly view: PgView,
    integers: IntegerMode,
  ) {
    this.exporter = new Exporter(view.graph, integers);
  }

  /** `onPiece` is called between the pieces of the text. */
  graph(onPiece: () => void): Printed {
    const { graph, ids, notes } = this.view;
    const rowOf = (element: Element, id: number): ResultValue[] => [
      ids.of(element, id),
      this.view.labelOf(element, id) ?? null,
      ...(element === "node" ? [null, null] : this.endsOf(id)),
      this.exporter.value(new Map(this.view.propertiesOf(element, id))),
    ];
    return {
      text: () => this.graphText(onPiece),
      table: () => ({
        columns: ["id", "label", "from", "to", "properties"],
        rows: [
          ...Array.from(graph.nodes.ids(), (id) => rowOf("node", id)),
          ...Array.from(notes.inOrder(graph.edges.ids()), (id) => rowOf("edge", id)),
        ],
      }),
    };
  }

  properties(element: Element, id: number): Printed {
    return {
      text: () => [`${this.propertyList(element, id)}\n`],
      table: () => ({
        columns: ["property", "value"],
        rows: this.view.propertiesOf(element, id).map(([name, value]) => [name, this.exporter.value(value)]),
      }),
    };
  }

  /** The label of each element and its value for a property, after its id if that is wanted. */
  values(element: Element, elements: ArrayLike<number>, property: string, { withIds = false } = {}): Printed {
    const { view } = this;
    const table = view.graph.table(element);
    const tuple = (id: number): string => {
      const pair = `${view.labelOf(element, id) ?? "_"}, ${view.print(element, id, property, table.get(id, property))}`;
      return withIds ? `${view.ids.of(element, id)}, ${pair}` : pair;
    };
    const row = (id: number): ResultValue[] => {
      const pair = [view.labelOf(element, id) ?? null, this.exporter.value(table.get(id, property))];
      return withIds ? [view.ids.of(element, id), ...pair] : pair;
    };
    return {
      text: () => [`${printList(Array.from(elements, tuple))}\n`],
      table: () => ({ columns: [...(withIds ? ["id"] : []), "label", "value"], rows: Array.from(elements, row) }),
    };
  }

  reachable(answer: boolean): Printed {
    return { text: () => [`${printPgValue(answer)}\n`], table: () => ({ columns: ["reachable"], rows: [[answer]] }) };
  }

  help(): Printed {
    const rows = SIGNATURES.flatMap(({ kind, forms, help }) =>
      forms.map((form, at) => [usageOf(kind, form), help[at]]),
    );
    const width = Math.max(...rows.map(([usage]) => usage.length));
    return {
      text: () => rows.map(([usage, help]) => `${usage.padEnd(width)}  ${help}\n`),
      table: () => ({ columns: ["command", "help"], rows }),
    };
  }

  private endsOf(edge: number): string[] {
    const { graph, ids } = this.view;
    return [ids.of("node", graph.edges.sourceOf(edge)), ids.of("node", graph.edges.targetOf(edge))];
  }

  private propertyList(element: Element, id: number): string {
    const { view } = this;
    return printList(
      view.propertiesOf(element, id).map(([name, value]) => `${name}, ${view.print(element, id, name, value)}`),
    );
  }

  private line(element: Element, id: number): string {
    const head = `${this.view.ids.of(element, id)}[${this.view.labelOf(element, id) ?? ""}]`;
    if (element === "node") return `${head}${this.propertyList(element, id)}\n`;
    const [from, to] = this.endsOf(id);
    return `(${from}) - ${head} -> (${to})${this.propertyList(element, id)}\n`;
  }

  private *graphText(onPiece: () => void): Iterable<string> {
    const { graph, notes } = this.view;
    let piece = "";
    for (const element of ["node", "edge"] as const) {
      for (const id of element === "node" ? graph.nodes.ids() : notes.inOrder(graph.edges.ids())) {
        piece += this.line(element, id);
        if (piece.length < PIECE_LENGTH) continue;
        yield piece;
        piece = "";
        onPiece();
      }
    }
    if (piece !== "") yield piece;
  }
}
