import { writeFile as writeToDescriptor } from "node:fs";
import {
  access,
  constants,
  mkdir,
  open,
  realpath,
  rename,
  rm,
  stat,
  writeFile as writeInPlace,
} from "node:fs/promises";
import { dirname, join } from "node:path";
import { located } from "../faults.js";
import type { Chunks } from "../source.js";
import { systemCode, systemFault } from "./system-fault.js";

type Content = Chunks | Uint8Array;

/** A complete file that waits to take its place. */
interface Draft {
  readonly draft: string;
  readonly target: string;
}

const DESCRIPTOR = /^\/(?:dev\/(?:stdout|stderr)|(?:dev|proc\/self)\/fd\/(\d+))$/;

/** Opening the name anew would start at the beginning of a file that the descriptor is redirected to. */
async function continueAt(descriptor: number, content: Content): Promise<void> {
  for await (const chunk of content instanceof Uint8Array || typeof content === "string" ? [content] : content) {
    await new Promise<void>((resolve, reject) => {
      writeToDescriptor(descriptor, chunk, (error) => (error ? reject(error) : resolve()));
    });
  }
}

async function writeDraft(target: string, content: Content, drafts: Draft[], mode?: number): Promise<void> {
  const draft = join(dirname(target), `.minigql-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`);
  const file = await open(draft, "wx", mode);
  drafts.push({ draft, target });
  try {
    if (mode !== undefined) await file.chmod(mode);
    await writeInPlace(file, content);
    await file.sync();
  } finally {
    await file.close();
  }
}

async function prepare(path: string, content: Content, drafts: Draft[]): Promise<void> {
  const old = await stat(path).catch(() => undefined);
  if (!old) return writeDraft(path, content, drafts);
  // A device, a pipe or an open descriptor cannot be replaced, only written to.
  if (!old.isFile()) return writeInPlace(path, content);
  const descriptor = DESCRIPTOR.exec(path);
  if (descriptor) return continueAt(Number(descriptor[1] ?? (path.endsWith("out") ? 1 : 2)), content);
  await access(path, constants.W_OK);
  await writeDraft(await realpath(path), content, drafts, old.mode & 0o777);
}

/**
 * Writes files whole or not at all: old ones are replaced only once all the new ones are complete, and keep their
 * permissions and the symbolic links to them. For several files, their folder is made if it is missing. Rejects with
 * a `QueryError` if the system refuses.
 */
export async function writeFiles(files: readonly { readonly path: string; readonly chunks: Content }[]): Promise<void> {
  const drafts: Draft[] = [];
  let file = files[0]?.path;
  try {
    if (files.length > 1) {
      await mkdir(dirname(file)).catch((error: unknown) => {
        if (systemCode(error) !== "EEXIST") throw error;
      });
    }
    for (const { path, chunks } of files) {
      file = path;
      await prepare(path, chunks, drafts);
    }
    for (const { draft, target } of drafts) await rename(draft, target);
  } catch (error) {
    for (const { draft } of drafts) await rm(draft, { force: true });
    throw located(systemFault(error, "write"), { file });
  }
}

/** `writeFiles` for one file. */
export function writeFile(path: string, content: Content): Promise<void> {
  return writeFiles([{ path, chunks: content }]);
}
