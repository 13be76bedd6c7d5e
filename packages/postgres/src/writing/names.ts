import type { Mention } from "@minigql/graph/internal";
import { qualified } from "../layout/names.js";
import type { Row } from "../server/connection.js";
import type { Draft } from "./draft.js";
import { Sheet } from "./sheet.js";

/** What the edges at one end of a file may lead to. */
export interface Reach {
  readonly space: number;
  /** The numbers of the tables in which a node is also found by its key. */
  readonly tables: readonly number[];
}

const COLUMNS = {
  space: "integer",
  name: "text",
  key: "text",
  id: "bigint",
  home: "integer",
  file: "integer",
  line: "bigint",
  is_implied: "boolean",
};

/**
 * The scratch table in which an import looks up the ends of edges: for a name in a space, the node and its table.
 * A node's first row also has its key. Files and spaces go by numbers.
 */
export class Names {
  readonly sheet: Sheet;
  private readonly open: string;
  private readonly files: string[] = [];
  private readonly spaces: (string | undefined)[] = [];

  constructor(private readonly draft: Draft) {
    this.sheet = new Sheet(qualified(draft.namespace, "_names"), COLUMNS, true);
    this.open = qualified(draft.namespace, "_open");
  }

  fileNumber(file: string): number {
    return numberIn(this.files, file);
  }

  spaceNumber(space: string | undefined): number {
    return numberIn(this.spaces, space);
  }

  /** Of the columns `name`, `file` and `line`. */
  mentionIn([name, file, line]: Row): Mention {
    return { name: String(name), file: this.files[Number(file)], line: Number(line) };
  }

  /** Enters the nodes that the draft has already. */
  async start(): Promise<void> {
    const { connection, tables } = this.draft;
    await this.sheet.flush(connection);
    for (const { number, sheet } of tables.node)
      await connection.query(
        `INSERT INTO ${this.sheet.name} (key, id, home) SELECT _key, _id, ${number} FROM ${sheet.name}`,
      );
  }

  async findNamesakes(): Promise<[Mention, Mention] | undefined> {
    const { name: table } = this.sheet;
    const [row] = await this.draft.connection.query(`ANALYZE ${table};
      SELECT name, first_file, first_line, name, file, line FROM (
        SELECT *, lag(file) OVER namesakes AS first_file, lag(line) OVER namesakes AS first_line
        FROM ${table} WHERE name IS NOT NULL WINDOW namesakes AS (PARTITION BY space, name ORDER BY id)) named
      WHERE first_file IS NOT NULL ORDER BY id LIMIT 1`);
    return row && [this.mentionIn(row), this.mentionIn(row.slice(3))];
  }

  /**
   * Looks up by key the ends that are not in their spaces. `ends` is a query for `side` (0 or 1), `name`, `turn` and
   * `line`. Gives the first that is ambiguous, or missing unless it may be implied.
   */
  async search(ends: string, reaches: readonly Reach[], mayImply: boolean): Promise<Row | undefined> {
    const { open, sheet } = this;
    const bySide = (values: readonly unknown[]): string => `CASE side WHEN 0 THEN ${values[0]} ELSE ${values[1]} END`;
    const fits = reaches.map(({ tables }) => `home = ANY ('{${tables.join(",")}}')`);
    const [loose] = await this.draft.connection.query(`DROP TABLE IF EXISTS ${open};
      CREATE UNLOGGED TABLE ${open} AS
      SELECT sought.*, count(id) AS found, min(id) AS id, min(home) AS home
      FROM (
        SELECT space, name, min(turn) AS turn, min(turn) % 2 AS side, min(line) AS line
        FROM (SELECT *, ${bySide(reaches.map(({ space }) => space))} AS space FROM (${ends}) given) ends
        WHERE NOT EXISTS (SELECT FROM ${sheet.name} known WHERE known.space = ends.space AND known.name = ends.name)
        GROUP BY space, name) sought
      LEFT JOIN ${sheet.name} ON key = sought.name AND ${bySide(fits)}
      GROUP BY 1, 2, 3, 4, 5;
      INSERT INTO ${sheet.name} (space, name, id, home) SELECT space, name, id, home FROM ${open} WHERE found = 1;
      SELECT name, side, line, found FROM ${open} WHERE found > 1 OR (found = 0 AND NOT ${mayImply}) ORDER BY turn LIMIT 1`);
    return loose;
  }

  /** Makes a node of each name that the last search did not find, with its space as its label. */
  async imply(file: string): Promise<void> {
    const { open, sheet, draft } = this;
    const missing = `FROM ${open} WHERE found = 0`;
    const spaces = await draft.connection.query(`SELECT space, count(*) ${missing} GROUP BY space ORDER BY min(turn)`);
    const homes = spaces.map(([space]) => {
      const label = this.spaces[Number(space)];
      return `WHEN ${space} THEN ${draft.tableFor("node", label === undefined ? [] : [label]).number}`;
    });
    if (homes.length > 0) {
      const id = `${draft.nextIds.node - 1} + row_number() OVER (ORDER BY turn)`;
      const row = `space, name, name, ${id}, CASE space ${homes.join(" ")} END, ${this.fileNumber(file)}, line, true`;
      await draft.connection.query(`INSERT INTO ${sheet.name} SELECT ${row} ${missing}`);
    }
    for (const [, count] of spaces) draft.nextIds.node += Number(count);
    await draft.connection.query(`ANALYZE ${sheet.name}`);
  }

  /** The rows of the implied nodes: `name`, `file`, `line`, `id` and `home`. Other work may go on between them. */
  async *implied(): AsyncGenerator<Row[]> {
    const { connection } = this.draft;
    await connection.query("BEGIN");
    yield* connection.cursor(`SELECT name, file, line, id, home FROM ${this.sheet.name} WHERE is_implied ORDER BY id`);
    await connection.query("COMMIT");
  }

  async drop(): Promise<void> {
    await this.draft.connection.query(`DROP TABLE IF EXISTS ${this.sheet.name}, ${this.open}`);
  }
}

function numberIn<Item>(list: Item[], item: Item): number {
  return list.includes(item) ? list.indexOf(item) : list.push(item) - 1;
}
