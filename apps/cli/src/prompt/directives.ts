import { didYouMean, Fault } from "@minigql/diagnostics";
import { definitionList } from "../arguments/help.js";
import { checkDestinations } from "../output/destinations.js";
import { graphFileWriter } from "../output/graph-file.js";
import { Picture } from "../output/pictures.js";
import { printSchemaOf } from "../output/schema-text.js";
import type { Stage } from "../programs.js";
import type { Session } from "./session.js";

/** A line that speaks to the prompt, such as `:tree`. */
interface Directive {
  readonly name: string;
  readonly argument?: string;
  readonly help: string;
  perform(session: Session, argument: string): Promise<void>;
}

/** People try these without the colon. */
const BARE_WORDS: Readonly<Record<string, string>> = { help: ":help", quit: ":quit", exit: ":quit" };

function stageDirective(stage: Stage, what: string): Directive {
  const help = `show the ${what} of a statement, or of the last one`;
  return { name: `:${stage}`, argument: "[STATEMENT]", help, perform: (session, text) => session.explain(stage, text) };
}

function pathIn(argument: string): string {
  const path = argument.replace(/^(["'])(.*)\1$/, "$2");
  if (path === "") throw new Fault("MissingArgument", "no file was named");
  return path;
}

const DIRECTIVES: readonly Directive[] = [
  stageDirective("tokens", "tokens"),
  stageDirective("tree", "syntax tree"),
  stageDirective("instructions", "instructions"),
  stageDirective("types", "types"),
  stageDirective("plan", "plan"),
  {
    name: ":schema",
    help: "show the types of the graph",
    perform: ({ db, invocation }) => printSchemaOf(db, invocation.console.stdout),
  },
  {
    name: ":save",
    argument: "FILE",
    help: "write the graph to a file",
    async perform(session, argument) {
      const write = await graphFileWriter(pathIn(argument), session.invocation);
      await write(session.db);
    },
  },
  {
    name: ":draw",
    argument: "PICTURE",
    help: "draw the graph",
    async perform(session, argument) {
      const path = pathIn(argument);
      checkDestinations([path], session.invocation.flags);
      const picture = new Picture(path, session.invocation.reporter);
      await picture.drawGraph(session.db, session.lastResult);
    },
  },
  {
    name: ":help",
    help: "show this list",
    perform({ invocation }) {
      const list = definitionList(DIRECTIVES.map(({ name, argument = "", help }) => [`${name} ${argument}`, help]));
      return invocation.console.stdout.write(`A statement ends at \`;\` or at a blank line.\n${list}\n`);
    },
  },
  {
    name: ":quit",
    help: "leave, as Ctrl-D does",
    async perform(session) {
      session.ended = true;
    },
  },
];

export function directiveNames(): string[] {
  return DIRECTIVES.map(({ name }) => name);
}

/** What the line asks for, if it is a directive. */
export function directiveIn(line: string): ((session: Session) => Promise<void>) | undefined {
  const text = line.trim().replace(/\s*;$/, "");
  const [, word, argument] = /^(:\S*)\s*(.*)$/s.exec(Object.hasOwn(BARE_WORDS, text) ? BARE_WORDS[text] : text) ?? [];
  if (word === undefined) return undefined;
  return async (session) => {
    const directive = DIRECTIVES.find(({ name }) => name === word);
    if (directive) return directive.perform(session, argument);
    const hint = didYouMean(word, directiveNames()) ?? "`:help` lists them";
    throw new Fault("UnknownCommand", `there is no command \`${word}\``, hint);
  };
}
