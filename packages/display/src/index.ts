export { toPdf } from "./node/drawing-pdf.js";
export type { Rendering } from "./node/fonts.js";
export { toPng } from "./node/png.js";
export { tableToPdf } from "./node/table-pdf.js";
export * from "./portable.js";
