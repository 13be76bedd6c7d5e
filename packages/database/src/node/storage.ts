import { DatabaseFile, type FileOptions } from "@minigql/storage/internal";

export { loadGraph, saveGraph } from "@minigql/storage";
export { importOnce } from "./import-once.js";

export function openFile(path: string, options: FileOptions): Promise<DatabaseFile> {
  return DatabaseFile.open(path, options);
}
