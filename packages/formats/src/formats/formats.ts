import { csv } from "./csv/format.js";
import { DOCUMENT_FORMATS } from "./documents/formats.js";
import { edgeList } from "./edge-list/format.js";
import type { Format } from "./format.js";
import { n4j } from "./n4j/format.js";
import { nodeLinkJson } from "./node-link/format.js";
import { parquet } from "./parquet/format.js";
import { pg } from "./pg/format.js";
import { rdf } from "./rdf/format.js";

/** In the order in which they are tried: the one with the loosest syntax comes last. */
export const FORMATS: readonly Format[] = [...DOCUMENT_FORMATS, rdf, nodeLinkJson, parquet, pg, n4j, csv, edgeList];

export function endingsOf(formats: readonly Format[]): string {
  const endings = formats.map(({ extensions }) => `\`.${extensions[0]}\``);
  return endings.sort().join(", ");
}
