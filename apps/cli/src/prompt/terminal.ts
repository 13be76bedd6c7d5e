import type { ReadStream, WriteStream } from "node:tty";
import { systemReason } from "../faults.js";
import { Editor } from "./editor/editor.js";
import { History, historyPath } from "./editor/history.js";
import { SessionLanguage } from "./language.js";
import type { PgShell } from "./pg-shell.js";
import type { Session } from "./session.js";

/** An editor for the session, with the user's history. */
export async function openEditor(
  streams: { input: ReadStream; output: WriteStream },
  session: Session,
  pg: PgShell,
  interrupt: () => void,
): Promise<Editor> {
  const { console, reporter } = session.invocation;
  const path = historyPath(process.env);
  const history = await History.open(path).catch(async (error: unknown) => {
    await reporter.note(`The history is not kept in ${path}: ${systemReason(error)}.`);
    return new History();
  });
  return new Editor({ ...streams, color: console.stderr.color }, new SessionLanguage(session, pg), history, interrupt);
}
