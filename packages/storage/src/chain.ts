import { Fault } from "@minigql/diagnostics";
import { applyChanges, changesOf, Graph } from "@minigql/graph/internal";
import { decodeBlock, encodeBlocks } from "./encoding/blocks.js";
import { withinBounds } from "./encoding/bounds.js";
import { damaged } from "./faults.js";
import { type BlockStore, type Position, startOf } from "./sqlite/block-store.js";

/** Replaying a block takes as long as reading about this many more bytes of columns. */
const BLOCK_COST = 1 << 12;
/** The log is folded once it costs this much, and a share of the base, so folding adds a constant to each commit. */
const FREE_LOG = 1 << 20;
const LOG_SHARE = 1 / 4;

/** A graph, and how far along the file's chain of blocks it is. */
export interface Replica {
  readonly graph: Graph;
  readonly position: Position;
  readonly baseBytes: number;
  readonly logCost: number;
}

function counting(replica: Replica, block: Buffer, position: Position): Replica {
  return position.blocks <= position.base
    ? { ...replica, position, baseBytes: replica.baseBytes + block.length }
    : { ...replica, position, logCost: replica.logCost + block.length + BLOCK_COST };
}

function replay(store: BlockStore, from: Replica, head: Position): Replica {
  let replica = from;
  for (const [block, position] of store.blocksBetween(from.position, head)) {
    try {
      applyChanges(replica.graph, withinBounds(decodeBlock(block), replica.graph));
    } catch (error) {
      // A lack of memory is not the file's fault.
      if (error instanceof Fault || /allocation failed/.test(String(error))) throw error;
      throw damaged(`block ${position.blocks} cannot be understood`);
    }
    replica = counting(replica, block, position);
  }
  return replica;
}

/** Reads the commits that `known` lacks into its graph, or all into a new graph if the file has another chain now. */
export function catchUp(store: BlockStore, known?: Replica): Replica {
  const head = store.head();
  if (known?.position.seed === head.seed && known.position.blocks <= head.blocks) return replay(store, known, head);
  store.identify();
  return replay(store, { graph: new Graph(), position: startOf(head), baseBytes: 0, logCost: 0 }, head);
}

/** Writes the graph in place of all that the file holds. */
export function writeWhole(store: BlockStore, graph: Graph): Replica {
  let [position, baseBytes] = [store.restart(), 0];
  for (const block of encodeBlocks(changesOf(graph))) {
    position = store.append(position, block);
    baseBytes += block.length;
  }
  position = { ...position, base: position.blocks };
  store.setHead(position);
  return { graph, position, baseBytes, logCost: 0 };
}

/** Adds what the graph's open transaction has changed to the log, or folds the log if that would make it too long. */
export function writeChanges(store: BlockStore, known: Replica): Replica {
  let replica = known;
  for (const block of encodeBlocks(changesOf(known.graph, { sinceBegin: true }))) {
    if (replica.logCost + block.length > FREE_LOG + LOG_SHARE * known.baseBytes) return writeWhole(store, known.graph);
    replica = counting(replica, block, store.append(replica.position, block));
  }
  if (replica !== known) store.setHead(replica.position);
  return replica;
}
