import { access, constants, open, realpath, rename, rm, stat, writeFile as writeInPlace } from "node:fs/promises";
import { dirname, join } from "node:path";
import { located } from "../faults.js";
import type { Chunks } from "../source.js";
import { systemFault } from "./system-fault.js";

type Content = Chunks | Uint8Array;

const DESCRIPTOR = /^\/dev\/(?:stdout|stderr|fd\/\d+)$/;

async function replace(path: string, content: Content, mode: number | undefined): Promise<void> {
  const draft = join(dirname(path), `.minigql-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`);
  const file = await open(draft, "wx", mode);
  try {
    try {
      if (mode !== undefined) await file.chmod(mode);
      await writeInPlace(file, content);
      await file.sync();
    } finally {
      await file.close();
    }
    await rename(draft, path);
  } catch (error) {
    await rm(draft, { force: true });
    throw error;
  }
}

/**
 * Writes a file whole or not at all: an old one is replaced only once the new one is complete, and keeps its
 * permissions and the symbolic links to it. Rejects with a `QueryError` if the system refuses.
 */
export async function writeFile(path: string, content: Content): Promise<void> {
  try {
    const old = await stat(path).catch(() => undefined);
    if (!old) return await replace(path, content, undefined);
    // A device, a pipe or an open descriptor cannot be replaced, only written to.
    if (!old.isFile() || DESCRIPTOR.test(path)) return await writeInPlace(path, content);
    await access(path, constants.W_OK);
    await replace(await realpath(path), content, old.mode & 0o777);
  } catch (error) {
    throw located(systemFault(error, "write"), { file: path });
  }
}
