import type { Database } from "@minigql/database";
import {
  count,
  type Diagram,
  drawingFault,
  graphDiagram,
  nodeIdsIn,
  type Rendering,
  type Table,
  toDot,
  toPdf,
  toPng,
  toSvg,
} from "@minigql/display/internal";
import { byExtension, writeOutput } from "./destinations.js";
import type { Reporter } from "./reporter.js";

const RENDERERS: Readonly<Record<string, (diagram: Diagram) => string | Promise<string | Rendering>>> = {
  ".svg": toSvg,
  ".png": toPng,
  ".pdf": toPdf,
  ".dot": toDot,
};

const EXACT = { integers: "bigint" } as const;

/** A picture to be drawn. Its name is checked when it is made, which is before the query runs. */
export class Picture {
  private readonly render: (typeof RENDERERS)[string];

  constructor(
    private readonly path: string,
    private readonly reporter: Reporter,
  ) {
    this.render = byExtension(path, RENDERERS);
  }

  async draw(diagram: Diagram): Promise<void> {
    const picture = await this.render(diagram);
    if (typeof picture === "string") return writeOutput(this.path, [picture]);
    await writeOutput(this.path, picture.bytes);
    await this.reporter.warn(picture.warnings, this.path);
  }

  /** The whole graph, or if that is too large the nodes of the result and the edges among them. Its paths stand out. */
  async drawGraph(db: Database, result?: Table): Promise<void> {
    const tooLarge = drawingFault(await db.schema());
    if (!tooLarge) return this.draw(graphDiagram(await db.subgraph(undefined, EXACT), result));
    const ids = result ? nodeIdsIn(result) : [];
    if (ids.length === 0) throw tooLarge;
    const part = await db.subgraph(ids, EXACT);
    await this.draw(graphDiagram(part, result));
    const message = `${tooLarge.message}, so the picture shows the ${count(part.nodes.length, "node")} of the result`;
    await this.reporter.warn([{ code: "PartialDrawing", message }], this.path);
  }
}
