import { CORE } from "./core.js";
import { PATHS } from "./paths.js";
import type { Suite } from "./query.js";
import { SUBGRAPHS } from "./subgraphs.js";

export const SUITES: Readonly<Record<string, Suite>> = { core: CORE, subgraphs: SUBGRAPHS, paths: PATHS };
