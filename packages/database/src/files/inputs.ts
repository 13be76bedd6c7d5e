import type { Source } from "@minigql/formats";
import { inputError } from "../api/input-error.js";
import { isPlainObject } from "../values/plain-object.js";
import { startsAsDatabase } from "./databases.js";
import type { Disk } from "./disk.js";

/** A graph file in memory. Its name counts as that of a file on disk does. */
export interface GraphFile {
  readonly name?: string;
  readonly content: string | Uint8Array | ArrayBuffer;
  /** @internal Whether it came along with a folder. If so, and it is not graph data, it is skipped with a warning. */
  readonly incidental?: boolean;
}

/** What `subgraph` gives, graphology's serialised form, or any other node-link object. */
export interface GraphObjects {
  readonly nodes: readonly unknown[];
  readonly edges?: readonly unknown[];
  readonly links?: readonly unknown[];
}

/** A string is the path of a file or a folder. */
export type GraphInput = string | GraphFile | GraphObjects;

export interface InputFile extends Source {
  /** Whether its name is a path, so that there are files beside it. */
  readonly isOnDisk?: boolean;
  readonly startsAsDatabase?: boolean;
}

export function isPath(path: unknown): path is string {
  return typeof path === "string" && path !== "";
}

export function isGraphObjects(input: unknown): input is GraphObjects {
  return isPlainObject(input) && Array.isArray(input.nodes);
}

export function isGraphFile(input: unknown): input is GraphFile {
  if (!isPlainObject(input) || !(input.name === undefined || isPath(input.name))) return false;
  // Unlike `instanceof`, the tag also knows the bytes of another realm.
  return /^\[object (?:String|Uint8Array|ArrayBuffer)\]$/.test(Object.prototype.toString.call(input.content));
}

export function checkInputs(inputs: GraphInput | readonly GraphInput[]): GraphInput[] {
  const list: unknown[] = [inputs].flat();
  if (list.every((input) => isPath(input) || isGraphFile(input) || isGraphObjects(input))) return list;
  throw inputError(
    "InvalidArgument",
    "`import` takes a path, `{ name, content }`, `{ nodes, edges }` or a list of those",
    "`content` is a string or bytes; of a graphology graph, pass `graph.export()`",
  );
}

/** The files on disk, and then those in memory. */
export async function findFiles(
  inputs: readonly GraphInput[],
  disk: Disk,
  integers: "number" | "bigint",
): Promise<InputFile[]> {
  const paths = inputs.filter((input) => typeof input === "string");
  const others = inputs.filter((input) => typeof input !== "string");
  const files: InputFile[] = [];
  for (const source of paths.length === 0 ? [] : await disk.sourcesAt(paths))
    files.push({ ...source, isOnDisk: true, startsAsDatabase: await startsAsDatabase(source) });
  if (others.length === 0) return files;
  const { memorySource } = await import("./on-demand.js");
  return [...files, ...others.map((input) => memorySource(input, integers))];
}
