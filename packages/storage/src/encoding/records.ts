// A record is an object: its typed arrays as raw bytes, and the rest as JSON. docs/storage.md has the layout.
import { reserve } from "@minigql/memory";

const ARRAY_TYPES = { int32: Int32Array, float64: Float64Array };
const LENGTH_BYTES = 4;
const ALIGNMENT = 8;
/** About what a byte of JSON takes as text, and then as strings and arrays. */
const HEAP_PER_BYTE = 4;

type ArrayEntry = readonly [field: string, type: keyof typeof ARRAY_TYPES, length: number];

function aligned(size: number): number {
  return Math.ceil(size / ALIGNMENT) * ALIGNMENT;
}

export function encodeRecord(record: object): Buffer {
  const fields: Record<string, unknown> = {};
  const arrays: ArrayEntry[] = [];
  const contents: Uint8Array[] = [];
  for (const [field, value] of Object.entries(record)) {
    if (value instanceof Int32Array || value instanceof Float64Array) {
      arrays.push([field, value instanceof Int32Array ? "int32" : "float64", value.length]);
      contents.push(new Uint8Array(value.buffer, value.byteOffset, value.byteLength));
    } else fields[field] = value;
  }
  // JSON escapes a lone surrogate, which UTF-8 could not hold.
  const header = JSON.stringify({ ...fields, arrays });
  const headerSize = Buffer.byteLength(header);
  let offset = aligned(LENGTH_BYTES + headerSize);
  const bytes = Buffer.alloc(contents.reduce((size, { length }) => size + aligned(length), offset));
  bytes.writeUInt32LE(headerSize);
  bytes.write(header, LENGTH_BYTES);
  for (const content of contents) {
    bytes.set(content, offset);
    offset += aligned(content.length);
  }
  return bytes;
}

/** The records that lie end to end in these bytes. Their arrays are views, and not copies. */
export function* decodeRecords(given: Buffer): Iterable<object> {
  const bytes = given.byteOffset % ALIGNMENT === 0 ? given : Buffer.from(new Uint8Array(given).buffer);
  for (let offset = 0; offset < bytes.length; ) {
    const headerEnd = offset + LENGTH_BYTES + bytes.readUInt32LE(offset);
    const header = bytes.subarray(offset + LENGTH_BYTES, headerEnd);
    reserve(HEAP_PER_BYTE * header.length);
    const { arrays, ...record } = JSON.parse(header.toString());
    offset = aligned(headerEnd);
    for (const [field, type, length] of arrays as ArrayEntry[]) {
      const array = new ARRAY_TYPES[type](bytes.buffer as ArrayBuffer, bytes.byteOffset + offset, length);
      record[field] = array;
      offset += aligned(array.byteLength);
    }
    yield record;
  }
}
