export type { Dialect, Document, Edit, Kind, Range } from "./document.js";
export { type Completion, type Completions, complete } from "./features/complete.js";
export { type Highlight, highlight } from "./features/highlight.js";
export { definition, type Hover, hover, references } from "./features/navigate.js";
export { type QuickFix, quickFixes, rangeOf } from "./features/quick-fixes.js";
export { prepareRename, type Refusal, rename } from "./features/rename.js";
