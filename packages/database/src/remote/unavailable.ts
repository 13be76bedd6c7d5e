import { inputError } from "../api/input-error.js";

/** Stands in for `server.ts` outside Node.js. */
async function refuse(): Promise<never> {
  throw inputError("ConnectionFailed", "PostgreSQL can be used only in Node.js", "call `open` without a URL");
}

export { refuse as connect, refuse as saveTo, refuse as spread };
