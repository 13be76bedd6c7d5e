export { compile, type Query } from "./compile/compile.js";
export { type Catalog, EMPTY_CATALOG } from "./layout/catalog.js";
