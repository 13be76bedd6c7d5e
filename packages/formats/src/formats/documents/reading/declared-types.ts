import type { AttributeType } from "@minigql/graph";
import { BOOL, DATE, FLOAT, INT, STRING } from "./drafts.js";

/** The type that GraphML or GEXF means by a name. Without a name, or for numbers of any size, the values decide. */
export function typeNamed(name: string | undefined): AttributeType | undefined {
  const word = name?.trim().toLowerCase();
  if (!word || /^big(?:integer|decimal)$/.test(word)) return undefined;
  if (/^(?:int|integer|long|short|byte)$/.test(word)) return INT;
  if (/^(?:float|double)$/.test(word)) return FLOAT;
  if (/^bool(?:ean)?$/.test(word)) return BOOL;
  return word === "date" ? DATE : STRING;
}
