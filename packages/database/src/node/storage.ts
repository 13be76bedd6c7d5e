import { realpathSync, unlinkSync } from "node:fs";
import { DatabaseFile, type FileOptions } from "@minigql/storage/internal";

export { loadGraph, saveGraph } from "@minigql/storage";
export { importOnce } from "./import-once.js";

/** Removes the file itself, and not a link to it. */
export function removeFile(path: string): void {
  unlinkSync(realpathSync(path));
}

export function openFile(path: string, options: FileOptions): Promise<DatabaseFile> {
  return DatabaseFile.open(path, options);
}
