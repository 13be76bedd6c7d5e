import { realpathSync } from "node:fs";

/** What is the same for every path to one file, through symbolic links too. Nothing if it does not exist. */
export function fileIdentity(path: string): string | undefined {
  try {
    return realpathSync.native(path);
  } catch {
    return undefined;
  }
}
