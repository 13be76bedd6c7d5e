import { diagnose, Fault, QueryError } from "@minigql/diagnostics";
import type { EdgeRow, EndRule, GraphSink, Mention, NodeRow, RowFile, Value } from "@minigql/graph/internal";
import type { Catalog } from "../layout/catalog.js";
import { qualified, quoted } from "../layout/names.js";
import type { Draft, DraftTable } from "./draft.js";
import { Names, type Reach } from "./names.js";
import { Sheet } from "./sheet.js";

const ROWS_PER_COPY = 10_000;
const CHARACTERS_PER_COPY = 1 << 21;

const UNJOINED = { _id: "bigint", _line: "bigint", _from: "text", _to: "text", _undirected: "boolean" };

function eachRow<Row extends NodeRow | EdgeRow>(file: string, rows: readonly Row[], take: (row: Row) => void): void {
  for (const row of rows) {
    try {
      take(row);
    } catch (error) {
      throw error instanceof Fault ? new QueryError([{ ...diagnose("input", error), file, line: row.line }]) : error;
    }
  }
}

/** Adds the rows of files to an earlier graph. Edges wait in scratch tables until the server joins them to their nodes. */
export class RowSink implements GraphSink {
  private readonly names: Names;
  /** By label, the edges of the current file. */
  private readonly unjoined = new Map<string, Sheet>();
  private file = "";
  private started?: Promise<void>;
  private waiting = 0;

  constructor(
    private readonly draft: Draft,
    private readonly earlier: Catalog,
  ) {
    this.names = new Names(draft);
  }

  hasLabel(label: string): boolean {
    return this.draft.tables.node.some(({ labels }) => labels.includes(label));
  }

  async addNodes(origin: RowFile & { readonly space?: string }, rows: readonly NodeRow[]): Promise<void> {
    const { draft, names } = this;
    await this.start();
    const [file, space] = [names.fileNumber(origin.file), names.spaceNumber(origin.space)];
    const tables = new Map<readonly string[], DraftTable>();
    draft.noteAttributes("node", origin.attributes);
    eachRow(origin.file, rows, ({ line, labels, name, key, values }) => {
      const table = tables.get(labels) ?? draft.tableFor("node", labels);
      tables.set(labels, table);
      const id = draft.nextIds.node++;
      table.sheet.add([id, key], origin.attributes, values);
      names.sheet.add([space, name, key, id, table.number, file, line, false]);
    });
    await this.flushIfFull(rows);
  }

  async findNamesakes(): Promise<[Mention, Mention] | undefined> {
    await this.start();
    await this.flush();
    return this.names.findNamesakes();
  }

  async addEdges({ file, attributes }: RowFile, rows: readonly EdgeRow[]): Promise<void> {
    const { draft, unjoined } = this;
    this.file = file;
    draft.noteAttributes("edge", attributes);
    eachRow(file, rows, ({ line, label, source, target, isUndirected, values }) => {
      if (!unjoined.has(label))
        unjoined.set(label, new Sheet(qualified(draft.namespace, `_unjoined_${unjoined.size}`), UNJOINED, true));
      unjoined.get(label)?.add([draft.nextIds.edge++, line, source, target, isUndirected], attributes, values);
    });
    await this.flushIfFull(rows);
  }

  async joinEdges(ends: readonly [EndRule, EndRule], implies: boolean): ReturnType<GraphSink["joinEdges"]> {
    const { draft, names, unjoined, file } = this;
    if (unjoined.size === 0) return undefined;
    await this.flush();
    const sheets = Array.from(unjoined.values(), ({ name }) => name);
    await draft.connection.query(`ANALYZE ${sheets.join(", ")}`);
    const reaches = ends.map((end) => this.reachOf(end));
    const sought = sheets.flatMap((sheet) =>
      ["_from", "_to"].map(
        (name, side) =>
          `SELECT ${side} AS side, ${name} AS name, 2 * _id + ${side} AS turn, _line AS line FROM ${sheet}`,
      ),
    );
    const loose = await names.search(sought.join(" UNION ALL "), reaches, implies);
    if (loose) {
      const [name, side, line, found] = loose;
      return {
        name: String(name),
        file,
        line: Number(line),
        end: side === "0" ? "source" : "target",
        found: Number(found),
      };
    }
    await names.imply(file);
    for (const [label, sheet] of unjoined) await this.join(label, sheet, reaches);
    unjoined.clear();
    return undefined;
  }

  async *impliedNodes(): AsyncGenerator<Mention[]> {
    for await (const rows of this.names.implied()) yield rows.map((row) => this.names.mentionIn(row));
  }

  async addImpliedNodes(attribute: string, valueFor: (name: string) => Value): Promise<void> {
    const { draft, names } = this;
    for await (const rows of names.implied()) {
      draft.noteAttributes("node", [attribute]);
      for (const [name, , , id, home] of rows)
        draft.tables.node[Number(home)].sheet.add([id, name], [attribute], [valueFor(String(name))]);
      await draft.flush("node");
    }
    await names.drop();
  }

  /** The earlier graph is copied only once it is certain that there are rows to add. */
  private start(): Promise<void> {
    this.started ??= this.draft.copy(this.earlier).then(() => this.names.start());
    return this.started;
  }

  private reachOf({ space, label }: EndRule): Reach {
    const tables = this.draft.tables.node.filter(({ labels }) => label === undefined || labels.includes(label));
    return { space: this.names.spaceNumber(space), tables: tables.map(({ number }) => number) };
  }

  private async join(label: string, { name, columns }: Sheet, [from, to]: readonly Reach[]): Promise<void> {
    const { draft, names } = this;
    const attributes = columns.map((column) => `, edge.${quoted(column.name)}`).join("");
    const rows = `SELECT _id, source.id, target.id, source.home, target.home, _undirected${attributes} FROM ${name} edge
      JOIN ${names.sheet.name} source ON source.space = ${from.space} AND source.name = _from
      JOIN ${names.sheet.name} target ON target.space = ${to.space} AND target.name = _to
      ORDER BY source.id, _id`;
    await draft.tableFor("edge", [label]).sheet.insert(draft.connection, columns, rows);
    await draft.connection.query(`DROP TABLE ${name}`);
  }

  private async flushIfFull(rows: readonly (NodeRow | EdgeRow)[]): Promise<void> {
    for (const { values } of rows) {
      this.waiting += CHARACTERS_PER_COPY / ROWS_PER_COPY;
      for (const value of values) this.waiting += typeof value === "string" ? value.length : 8;
    }
    if (this.waiting >= CHARACTERS_PER_COPY) await this.flush();
  }

  private async flush(): Promise<void> {
    this.waiting = 0;
    await this.draft.flush("node");
    for (const sheet of [this.names.sheet, ...this.unjoined.values()]) await sheet.flush(this.draft.connection);
  }
}
