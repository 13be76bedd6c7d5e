// The ways by which files reach the page.
import { Fault } from "@minigql/diagnostics";
import type { GivenFile } from "../../protocol.js";

/** An entry of `graph.json`, which lists the files to start with. */
interface Listed {
  readonly name: string;
  readonly url: string;
  readonly incidental?: boolean;
}

function unreadable(name: string, reason: string): Fault {
  return new Fault("FileNotReadable", `cannot read \`${name}\`: ${reason}`);
}

async function read(file: File, name: string): Promise<GivenFile> {
  const content = await file.arrayBuffer().catch((error: Error) => Promise.reject(unreadable(name, error.message)));
  return { name, content: new Uint8Array(content), incidental: name.includes("/") };
}

function isHidden(path: string): boolean {
  return /\/(?:\.|node_modules(?:\/|$))/.test(path);
}

function byName(files: GivenFile[]): GivenFile[] {
  return files.sort((one, other) => (one.name < other.name ? -1 : 1));
}

export async function pickedFiles(files: readonly File[]): Promise<GivenFile[]> {
  const visible = files.filter((file) => !isHidden(file.webkitRelativePath));
  return byName(await Promise.all(visible.map((file) => read(file, file.webkitRelativePath || file.name))));
}

async function entriesOf(folder: FileSystemDirectoryEntry): Promise<FileSystemEntry[]> {
  const reader = folder.createReader();
  const entries: FileSystemEntry[] = [];
  for (;;) {
    const more = await new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
    if (more.length === 0) return entries;
    entries.push(...more);
  }
}

async function filesBelow(folder: FileSystemEntry): Promise<GivenFile[]> {
  const files: GivenFile[] = [];
  const pending = [folder];
  for (const entry of pending) {
    const name = entry.fullPath.slice(1);
    if (isHidden(name)) continue;
    if (entry.isDirectory) for (const inner of await entriesOf(entry as FileSystemDirectoryEntry)) pending.push(inner);
    else files.push(await read(await new Promise((...ends) => (entry as FileSystemFileEntry).file(...ends)), name));
  }
  return files;
}

/** It must be called while the event lasts. */
export async function droppedFiles({ items }: DataTransfer): Promise<GivenFile[]> {
  const found = Array.from(items, (item) => {
    const [entry, file] = [item.webkitGetAsEntry(), item.getAsFile()];
    return entry?.isDirectory ? filesBelow(entry) : pickedFiles(file ? [file] : []);
  });
  return byName((await Promise.all(found)).flat());
}

async function fetched({ name, url, incidental }: Listed): Promise<GivenFile> {
  try {
    const response = await fetch(url);
    if (!response.ok) throw new Error(`the server answers ${response.status}`);
    return { name, incidental, content: new Uint8Array(await response.arrayBuffer()) };
  } catch (error) {
    throw unreadable(name, (error as Error).message);
  }
}

export function sampleFiles(names: readonly string[]): Promise<GivenFile[]> {
  return Promise.all(names.map((name) => fetched({ name, url: `samples/${name}` })));
}

export async function servedFiles(): Promise<GivenFile[]> {
  const { content } = await fetched({ name: "graph.json", url: "graph.json" });
  const listed: readonly Listed[] = JSON.parse(new TextDecoder().decode(content));
  return Promise.all(listed.map(fetched));
}
