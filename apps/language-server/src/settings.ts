import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import type { InitializeParams } from "vscode-languageserver";

export interface Settings {
  /** Where the paths of a document start if it is no file. */
  readonly home: string;
  /** Where a program may read, beside its own folder. */
  readonly allowRead: readonly string[];
  readonly strict: boolean;
}

/** An untitled or a remote document has none. */
export function pathOf(uri: string): string | undefined {
  try {
    return fileURLToPath(uri);
  } catch {
    return undefined;
  }
}

/** The workspace's folders are to the server what the working directory is to the command. */
export function settingsOf({ workspaceFolders, rootUri, initializationOptions }: Partial<InitializeParams>): Settings {
  const uris = workspaceFolders?.map(({ uri }) => uri) ?? [rootUri ?? ""];
  const folders = uris.flatMap((uri) => pathOf(uri) ?? []);
  const home = folders[0] ?? process.cwd();
  const { allowRead, strict }: { allowRead?: unknown; strict?: unknown } = initializationOptions ?? {};
  const others = [allowRead].flat().flatMap((folder) => (typeof folder === "string" ? resolve(home, folder) : []));
  return { home, allowRead: [home, ...folders, ...others], strict: strict === true };
}
