import { inputError } from "../api/input-error.js";

/** Stands in for `node/storage.ts` outside Node.js. */
async function refuse(): Promise<never> {
  throw inputError("FileAccessDenied", "a database file can be used only in Node.js", "call `open` without a path");
}

export { refuse as importOnce, refuse as loadGraph, refuse as openFile, refuse as removeFile, refuse as saveGraph };
