import { ElementFault } from "@minigql/graph/internal";
import { located } from "../faults.js";
import { TextWindow } from "./window.js";

const [LF, CR] = [10, 13];

export type LineVisitor = (text: string, start: number, end: number, line: number) => void;

/** Visits each line, whatever its end, as a stretch of a longer text. A `Fault` becomes an error at its line. */
export async function eachLine(file: string, pieces: AsyncGenerator<string>, visit: LineVisitor): Promise<void> {
  const window = new TextWindow(pieces);
  let line = 1;
  const visitWhole = (): void => {
    const { text, isLast } = window;
    // A CR at the very end may be half of a CR LF.
    const limit = isLast || !text.endsWith("\r") ? text.length : text.length - 1;
    let start = 0;
    for (let at = 0; at < limit; at++) {
      const code = text.charCodeAt(at);
      if (code !== LF && code !== CR) continue;
      visit(text, start, at, line);
      if (code === CR && text.charCodeAt(at + 1) === LF) at++;
      start = at + 1;
      line++;
    }
    if (isLast && start < text.length) visit(text, start, text.length, line);
    window.position = start;
  };
  try {
    while (await window.refill()) visitWhole();
  } catch (error) {
    throw error instanceof ElementFault ? error : located(error, { file, line });
  } finally {
    await window.close();
  }
}
