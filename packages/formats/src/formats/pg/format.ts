import type { Format } from "../format.js";
import { filesWith, isPg } from "./files.js";
import { writePg } from "./write.js";

/** Four files: the edges (rho), the labels (lambda), the values (sigma) and their types (prop). */
export const pg: Format = {
  description: "the four files rho, lambda, sigma and prop",
  extensions: ["pg"],
  async claim(source, all) {
    if (!isPg(source)) return undefined;
    const files = filesWith(source, all);
    // One of them stands for all.
    const isFirst = Object.values(files)[0] === source;
    return {
      hasNodes: true,
      load: async (loader) => (isFirst ? (await import("./read.js")).readPg(files, loader) : undefined),
    };
  },
  writeSeveral: writePg,
};
