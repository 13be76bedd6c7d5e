import { Fault } from "@minigql/diagnostics";
import { inputError } from "../../faults.js";
import type { Loader } from "../../load/loader.js";
import type { LineCells } from "./cells.js";
import type { Layout } from "./layout.js";

/** A file of one line could otherwise ask for more nodes than memory holds. */
const MOST_LONE_NODES = 1 << 20;

/** The size that a Matrix Market file states, to which its entries are held. */
export class Matrix {
  private readonly sizes: readonly number[];
  private readonly stated: number;
  private readonly line: number;
  private entries = 0;

  constructor(
    sizeRow: LineCells,
    private readonly layout: Layout,
    private readonly loader: Loader,
    private readonly file: string,
  ) {
    if (layout.matrix?.layout !== "coordinate") {
      throw new Fault("UnknownFormat", "a dense matrix is not read", "save it in Matrix Market's `coordinate` form");
    }
    const numbers = [0, 1, 2].map((column) => String(sizeRow.cell(column)));
    if (sizeRow.width !== 3 || !numbers.every((number) => /^\d+$/.test(number))) {
      throw new Fault("InvalidHeader", "expected the numbers of rows, columns and entries");
    }
    this.sizes = numbers.slice(0, 2).map(Number);
    this.stated = Number(numbers[2]);
    this.line = sizeRow.line;
  }

  count(entry: LineCells): void {
    this.entries++;
    for (let end = 0; end < 2; end++) {
      const index = entry.cell(end);
      if (typeof index === "number" && index >= 1 && index <= this.sizes[end]) continue;
      throw new Fault("MissingNode", `the entry lies outside the matrix, which is ${this.sizes.join(" by ")}`);
    }
  }

  /** Adds the nodes that no entry mentions. */
  finish(): void {
    const { loader, layout, entries, stated, sizes } = this;
    const place = { file: this.file, line: this.line };
    if (entries !== stated) {
      throw inputError(
        { code: "DamagedFile", message: `the matrix should have ${stated} entries, but has ${entries}` },
        place,
      );
    }
    if (!["general", "symmetric"].includes(layout.matrix?.symmetry ?? "")) {
      loader.warn({ code: "SkippedData", message: "only the stored half of the matrix becomes edges" }, place);
    }
    if (loader.keys.hasDefinitions) return;
    if (Math.max(...sizes) > MOST_LONE_NODES + 2 * entries) {
      loader.warn(
        { code: "SkippedData", message: "the matrix is nearly empty, so only nodes with an edge are added" },
        place,
      );
      return;
    }
    for (const [end, size] of sizes.entries()) {
      const space = layout.sides?.[end];
      const find = loader.keys.finder("source", space, (key) => loader.implyNode(key, space, place));
      for (let key = 1; key <= size; key++) find(key);
    }
  }
}
