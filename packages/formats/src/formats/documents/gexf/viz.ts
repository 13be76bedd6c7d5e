import type { AttributeType } from "@minigql/graph";
import { addAside, type Fields, FLOAT, INT, STRING } from "../reading/drafts.js";
import type { Tag } from "../syntax/xml.js";

/** By element and XML attribute. The names are those that Gephi gives the same things in GraphML. */
const VIZ: ReadonlyMap<string, readonly [string, AttributeType]> = new Map([
  ["position x", ["x", FLOAT]],
  ["position y", ["y", FLOAT]],
  ["position z", ["z", FLOAT]],
  ["color r", ["r", INT]],
  ["color g", ["g", INT]],
  ["color b", ["b", INT]],
  ["color a", ["alpha", FLOAT]],
  ["color alpha", ["alpha", FLOAT]],
  ["color hex", ["color", STRING]],
  ["size value", ["size", FLOAT]],
  ["thickness value", ["thickness", FLOAT]],
  ["shape value", ["shape", STRING]],
  ["shape uri", ["image", STRING]],
]);

export function isViz({ name }: Tag): boolean {
  return /^(?:position|color|size|thickness|shape)$/.test(name);
}

export function addViz(fields: Fields, { name, attributes }: Tag): void {
  for (const part in attributes) {
    const [attribute, type] = VIZ.get(`${name} ${part}`) ?? [];
    if (attribute) addAside(fields, attribute, { text: attributes[part] ?? "", type });
  }
}
