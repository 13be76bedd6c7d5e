import { parse, resolve } from "node:path";
import { requireEntry } from "../input/files.js";
import type { Completions } from "./editor/menu.js";
import { completePath, lastPathStart, pathIn } from "./paths.js";
import type { Session } from "./session.js";

const QUESTIONS = ["rho file (edges)", "lambda file (labels)", "sigma file (values)", "prop file (types)"];
const HELP = "`help` lists the commands, Tab completes them, and `quit` leaves.";
const LEAVES = /^("?)(?:quit|exit)\1(?:\s+#.*)?$/s;

/** What the prompt does for pg. If it starts in that dialect on a terminal, it first asks for the four files. */
export class PgShell {
  /** The answers so far, while it is asking. */
  private files?: string[];

  constructor(private readonly session: Session) {
    const { isInteractive, invocation } = session;
    if (isInteractive && session.dialect === "pg" && !invocation.flags.has("graph") && !invocation.flags.has("db"))
      this.files = [];
  }

  get greeting(): string {
    return this.files ? `${HELP}\nName the graph's four files, or press Enter to start with an empty graph.` : HELP;
  }

  get question(): string | undefined {
    return this.files && this.session.dialect === "pg" ? `${QUESTIONS[this.files.length]}: ` : undefined;
  }

  async take(text: string): Promise<void> {
    const { session } = this;
    if (LEAVES.test(text)) session.ended = true;
    else if (this.files && text !== "help") await this.answer(this.files, pathIn(text));
    // A person at a terminal may name any file. A piped script is held to its folders, as any other is.
    else await session.run(text, session.isInteractive ? [parse(resolve()).root] : undefined);
  }

  async complete(line: string): Promise<Completions> {
    if (this.files) return completePath(line, 0);
    if (/^\s*populate\s/.test(line)) return completePath(line, lastPathStart(line));
    const { words, replaced } = await (await this.session.db.pg()).complete(line);
    const items = words.map((label) => ({ label, insert: words.length === 1 ? `${label} ` : label }));
    return { start: line.length - replaced.length, end: line.length, items };
  }

  /** A file that is not there is asked for again, and after a fault in one, all four are. */
  private async answer(files: string[], path: string): Promise<void> {
    const { db, invocation } = this.session;
    if (path === "") {
      this.files = undefined;
      return invocation.reporter.note("The graph is empty. `populate` reads four files at any time.");
    }
    requireEntry(path);
    if (files.push(path) < QUESTIONS.length) return;
    const [rho, lambda, sigma, prop] = files.splice(0);
    await invocation.reporter.report((await (await db.pg()).populate(rho, lambda, sigma, prop)).warnings);
    this.session.protect([rho, lambda, sigma, prop]);
    this.files = undefined;
  }
}
