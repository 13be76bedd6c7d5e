import type { Change, Vector } from "@minigql/graph/internal";
import { decodeRecords, encodeRecord } from "./records.js";
import { type PlainVector, textLength, vectorFromPlain, vectorToPlain } from "./values.js";

/** A block ends with the record that takes it past this size. */
const BLOCK_BYTES = 1 << 20;
/** A record with more text is split, as a JavaScript string has a greatest length. */
const MOST_TEXT = 1 << 24;

type ValueChange = Extract<Change, { values: Vector }>;

function part(change: ValueChange, from: number, to: number): ValueChange {
  const values = { ...change.values, data: change.values.data.slice(from, to) } as Vector;
  return change.kind === "fill"
    ? { ...change, first: change.first + from, values }
    : { ...change, ids: change.ids.subarray(from, to), values };
}

function* recordsOf(change: Change): Iterable<Buffer> {
  if (!("values" in change)) {
    yield encodeRecord(change);
    return;
  }
  const { values, ...rest } = change;
  const { length } = values.data;
  if (length > 1 && textLength(values) > MOST_TEXT) {
    yield* recordsOf(part(change, 0, length >> 1));
    yield* recordsOf(part(change, length >> 1, length));
  } else yield encodeRecord({ ...rest, ...vectorToPlain(values) });
}

/** Each block is made when it is asked for, so a large graph is never held twice. */
export function* encodeBlocks(changes: Iterable<Change>): Iterable<Buffer> {
  const records: Buffer[] = [];
  let size = 0;
  for (const change of changes) {
    for (const record of recordsOf(change)) {
      records.push(record);
      size += record.length;
      if (size < BLOCK_BYTES) continue;
      yield Buffer.concat(records.splice(0));
      size = 0;
    }
  }
  if (size > 0) yield Buffer.concat(records);
}

export function* decodeBlock(block: Buffer): Iterable<Change> {
  for (const record of decodeRecords(block))
    yield ("type" in record ? { ...record, values: vectorFromPlain(record as PlainVector) } : record) as Change;
}
