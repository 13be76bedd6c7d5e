import { csv } from "./csv/format.js";
import type { Format } from "./format.js";
import { nodeLinkJson } from "./json/format.js";

/** In the order in which they are tried: the one with the loosest syntax comes last. */
export const FORMATS: readonly Format[] = [nodeLinkJson, csv];
