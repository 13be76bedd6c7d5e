import type { Source } from "@minigql/formats";
import type { IntegerMode } from "@minigql/graph";
import { nodeLinkText } from "../objects/node-link.js";
import { type GraphFile, type GraphObjects, isGraphObjects } from "./inputs.js";

const CHUNK_SIZE = 1 << 16;
/** It suggests neither a format nor a label. */
const UNNAMED = "data";

function bytesSource(name: string, bytes: Uint8Array): Source {
  return {
    name,
    size: bytes.length,
    async *open() {
      for (let start = 0; start < bytes.length; start += CHUNK_SIZE) yield bytes.subarray(start, start + CHUNK_SIZE);
    },
  };
}

export function memorySource(input: GraphFile | GraphObjects, integers: IntegerMode): Source {
  const encoder = new TextEncoder();
  if (isGraphObjects(input)) {
    return {
      name: "<objects>",
      async *open() {
        for (const text of nodeLinkText(input, integers)) yield encoder.encode(text);
      },
    };
  }
  const { name = UNNAMED, content, incidental } = input;
  const bytes = typeof content === "string" ? encoder.encode(content) : content;
  return { ...bytesSource(name, ArrayBuffer.isView(bytes) ? bytes : new Uint8Array(bytes)), incidental };
}
