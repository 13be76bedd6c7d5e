import { writeFile as writeToDescriptor } from "node:fs";
import {
  access,
  constants,
  mkdir,
  open,
  readlink,
  realpath,
  rename,
  rm,
  stat,
  writeFile as writeInPlace,
} from "node:fs/promises";
import { basename, dirname, isAbsolute, join, sep } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { Fault } from "@minigql/diagnostics";
import { located } from "../faults.js";
import type { OutputFile } from "../formats/format.js";
import type { Chunks } from "../sources/source.js";
import { systemCode, systemFault } from "./system-fault.js";

/** A complete file that waits to take its place. */
interface Draft {
  readonly draft: string;
  readonly target: string;
}

const DESCRIPTOR = /^\/(?:dev\/(?:stdout|stderr)|(?:dev|proc\/self)\/fd\/(\d+))$/;

const READER_WAIT_MS = 5000;
const READER_POLL_MS = 20;

/** Opening the name anew would start at the beginning of a file that the descriptor is redirected to. */
async function continueAt(descriptor: number, content: Chunks): Promise<void> {
  for await (const chunk of content) {
    await new Promise<void>((resolve, reject) => {
      writeToDescriptor(descriptor, chunk, (error) => (error ? reject(error) : resolve()));
    });
  }
}

function unless(code: string): (error: unknown) => undefined {
  return (error) => {
    if (systemCode(error) !== code) throw error;
    return undefined;
  };
}

async function writeDraft(target: string, content: Chunks, drafts: Draft[], mode?: number): Promise<void> {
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

/** A plain `open` would wait for a reader for ever, and could not be cancelled. */
async function writeToPipe(path: string, content: Chunks): Promise<void> {
  const end = Date.now() + READER_WAIT_MS;
  while (Date.now() < end) {
    const probe = await open(path, constants.O_WRONLY | constants.O_NONBLOCK).catch(unless("ENXIO"));
    // The probe stays open, or the reader would see the end of its input.
    if (probe) return writeInPlace(path, content).finally(() => probe.close());
    await sleep(READER_POLL_MS);
  }
  throw new Fault(
    "FileNotWritable",
    "cannot write the file: it is a pipe that nothing reads",
    "start its reader first",
  );
}

/** Where a missing file is to be made: at the end of the links that lead to it. */
async function placeFor(path: string): Promise<string> {
  const target = await readlink(path).catch(() => undefined);
  if (target === undefined) return path;
  // Not `join`, which would take `..` without regard to links.
  const next = isAbsolute(target) ? target : dirname(path) + sep + target;
  return placeFor(join(await realpath(dirname(next)), basename(next)));
}

async function prepare(path: string, content: Chunks, drafts: Draft[]): Promise<void> {
  const old = await stat(path).catch(unless("ENOENT"));
  if (!old) return writeDraft(await placeFor(path), content, drafts);
  // A device, a pipe or an open descriptor cannot be replaced, only written to.
  if (old.isFIFO()) return writeToPipe(path, content);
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
export async function writeFiles(files: readonly OutputFile[]): Promise<void> {
  const drafts: Draft[] = [];
  let file = files[0]?.path;
  try {
    if (files.length > 1) await mkdir(dirname(file)).catch(unless("EEXIST"));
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
export function writeFile(path: string, content: Chunks | Uint8Array): Promise<void> {
  const isWhole = content instanceof Uint8Array || typeof content === "string";
  return writeFiles([{ path, chunks: isWhole ? [content] : content }]);
}
