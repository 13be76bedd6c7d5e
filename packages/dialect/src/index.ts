export type { Host, Language, LaterStage, Printed } from "./language.js";
export { type Bindings, LoweredQuery } from "./lowering/lowered-query.js";
export { type Column, SyntaxBuilder } from "./lowering/syntax-builder.js";
