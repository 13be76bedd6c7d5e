import type { Graph } from "@minigql/graph";
import type { Cell } from "../cells/cell.js";
import type { Place } from "../faults.js";
import { ambiguousId, duplicateId, type End, missingId, missingNode } from "./key-faults.js";
import { KeySpace } from "./key-space.js";

/** The names that the files of one import give their nodes. A key is unique within its id space. */
export class Keys {
  /** Whether some file lists nodes. Otherwise the edges may imply them. */
  hasDefinitions = false;
  private readonly spaces = new Map<string | undefined, KeySpace>();
  private readonly defined = new Set<string | undefined>();

  constructor(
    private readonly graph: Graph,
    private readonly placeOf: (node: number) => Place | undefined,
  ) {}

  /** The space for a file's nodes. Files that give no name share one. */
  define(name: string | undefined): KeySpace {
    this.hasDefinitions = true;
    this.defined.add(name);
    return this.space(name);
  }

  /** Whether it is a label or an id space. */
  isKnown(name: string): boolean {
    return this.defined.has(name) || this.graph.nodes.countWithLabel(name) > 0;
  }

  /** Enters a new node in a space. */
  claim(node: number, key: Cell, space: KeySpace): void {
    const holder = space.get(key);
    if (holder !== undefined) throw duplicateId(key, this.placeOf(holder));
    space.set(key, node);
  }

  /** Like `claim`, and the key becomes the node's own. */
  name(node: number, key: Cell, space: KeySpace): void {
    if (key === "") throw missingId();
    this.claim(node, key, space);
    this.graph.nodes.keys.set(node, String(key));
  }

  /**
   * Finds the node at one end of an edge: in the space, else among the other nodes of the graph, else by `imply`.
   * Every file of nodes must have been loaded.
   */
  finder(end: End, spaceName: string | undefined, imply?: (key: Cell) => number): (key: Cell) => number {
    const { nodes } = this.graph;
    const space = this.space(spaceName);
    const isLabel = spaceName !== undefined && (imply || this.isKnown(spaceName));
    const label = isLabel ? spaceName : undefined;
    const mayBeElsewhere = nodes.count > 0;
    const findElsewhere = (key: Cell): number => {
      const node =
        (mayBeElsewhere ? this.search(end, key, label) : undefined) ?? (key === "" ? undefined : imply?.(key));
      if (node === undefined) throw missingNode(end, key, spaceName);
      space.set(key, node);
      return node;
    };
    return (key) => space.get(key) ?? findElsewhere(key);
  }

  private search(end: End, key: Cell, label: string | undefined): number | undefined {
    const { nodes } = this.graph;
    const holders = nodes.keys.index().find(String(key));
    const found = holders.filter(
      (id) => nodes.exists(id) && (label === undefined || nodes.labelsOf(id).includes(label)),
    );
    if (found.length <= 1) return found.at(0);
    throw ambiguousId(end, key, found.length);
  }

  private space(name: string | undefined): KeySpace {
    const space = this.spaces.get(name) ?? new KeySpace();
    this.spaces.set(name, space);
    return space;
  }
}
