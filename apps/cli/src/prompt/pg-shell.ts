import { parse, resolve } from "node:path";
import type { PgGraph } from "@minigql/database";
import { entryAt, namesIn, requireEntry } from "../input/files.js";
import type { Session } from "./session.js";

export type Completions = [completions: string[], completed: string];

const QUESTIONS = ["rho file (edges)", "lambda file (labels)", "sigma file (values)", "prop file (types)"];
const HELP = "`help` lists the commands, Tab completes them, and `quit` leaves.";
const LEAVES = /^\s*("?)(?:quit|exit)\1(?:\s+#.*)?\s*$/s;

function completePath(start: string): Completions {
  const folder = start.replace(/[^/\\]*$/, "");
  const paths = namesIn(folder || ".").map((name) => folder + name);
  const fitting = paths.filter((path) => path.startsWith(start));
  return [fitting.map((path) => (entryAt(path)?.isDirectory() ? `${path}/` : path)), start];
}

/** What the prompt does for pg: a command is one line, and on a terminal it first asks for the four files. */
export class PgShell {
  /** The answers so far, while it is asking. */
  private files?: string[];

  constructor(
    private readonly session: Session,
    private readonly pg: PgGraph,
    private readonly isInteractive: boolean,
  ) {
    if (isInteractive && !session.invocation.flags.has("graph")) this.files = [];
  }

  get greeting(): string {
    return this.files ? `${HELP}\nName the graph's four files, or press Enter to start with an empty graph.` : HELP;
  }

  get question(): string | undefined {
    return this.files && `${QUESTIONS[this.files.length]}: `;
  }

  /** The others are the prompt's own, such as `:save`. */
  takes(line: string): boolean {
    return !line.trimStart().startsWith(":");
  }

  async take(line: string): Promise<void> {
    const text = line.trim();
    if (LEAVES.test(text)) this.session.ended = true;
    else if (this.files && text !== "help") await this.answer(this.files, text.replace(/^(["'])(.*)\1$/, "$2"));
    // A person at a terminal may name any file. A piped script is held to its folders, as any other is.
    else if (text !== "" && !text.startsWith("#"))
      await this.session.run(text, this.isInteractive ? [parse(resolve()).root] : undefined);
  }

  async complete(line: string): Promise<Completions> {
    const path = this.files ? line : /^\s*populate\s(?:.*\s)?(\S*)$/.exec(line)?.[1];
    if (path !== undefined) return completePath(path);
    const { words, replaced } = await this.pg.complete(line);
    return [words.length === 1 ? [`${words[0]} `] : words, replaced];
  }

  /** A file that is not there is asked for again, and after a fault in one, all four are. */
  private async answer(files: string[], path: string): Promise<void> {
    const { reporter } = this.session.invocation;
    if (path === "") {
      this.files = undefined;
      return reporter.note("The graph is empty. `populate` reads four files at any time.");
    }
    requireEntry(path);
    if (files.push(path) < QUESTIONS.length) return;
    const [rho, lambda, sigma, prop] = files.splice(0);
    await reporter.report((await this.pg.populate(rho, lambda, sigma, prop)).warnings);
    this.files = undefined;
  }
}
