import { DIALECT_NAMES } from "@minigql/database/internal";
import { didYouMean, Fault } from "@minigql/diagnostics";
import { TABLE_FORMATS } from "@minigql/display/internal";
import { definitionList } from "../arguments/help.js";
import { oneOf } from "../faults.js";
import { checkDestinations } from "../output/destinations.js";
import { graphFileWriter } from "../output/graph-file.js";
import { Picture } from "../output/pictures.js";
import { printSchemaOf } from "../output/schema-text.js";
import { explainProgram, STAGES } from "../programs.js";
import { STATEMENT_ENDS } from "./input/statement-ends.js";
import { labelIn } from "./labels.js";
import { load } from "./load.js";
import { pathIn, pathsIn } from "./paths.js";
import { type Session, typed } from "./session.js";

/** A line that speaks to the prompt, such as `.schema`. */
export interface Directive {
  readonly name: string;
  /** As the help writes it. One in brackets may be left out. */
  readonly argument?: string;
  readonly help: string;
  /** What Tab offers after the name. */
  readonly offers?: "paths" | "labels" | readonly string[];
  perform(session: Session, argument: string): Promise<void> | void;
}

/** Without a value it prints the current one. */
function setting(
  { name, argument, help }: Pick<Directive, "name" | "argument" | "help">,
  choices: readonly string[],
  get: (session: Session) => string,
  set: (session: Session, value: string) => void,
): Directive {
  const perform = (session: Session, value: string): Promise<void> | void => {
    if (value === "") return session.invocation.console.stdout.write(`${get(session)}\n`);
    if (choices.includes(value)) return set(session, value);
    const hint = didYouMean(value, choices) ?? `use ${oneOf(choices)}`;
    throw new Fault("InvalidArgument", `\`${name}\` cannot be \`${value}\``, hint);
  };
  return { name, argument, help, offers: choices, perform };
}

function explain(session: Session, argument: string): Promise<void> {
  const stage = STAGES.find((name) => name === argument.split(/\s/, 1)[0]);
  const text = argument.slice(stage?.length).trim();
  const statement = text === "" ? session.lastStatement : { text, dialect: session.dialect };
  if (!statement) throw new Fault("MissingProgram", "nothing has been run yet", "write `.explain STATEMENT`");
  return explainProgram(session.db, typed(statement.text), stage ?? STAGES[0], session.invocationIn(statement.dialect));
}

const KEYS: [string, string][] = [
  ["Tab", "complete a name or a path"],
  ["Up, Down, Ctrl-R", "recall or search earlier entries"],
  ["Alt-Enter", "start a new line without running"],
  ["Ctrl-C", "drop the entry, or cancel the statement that is running"],
];

export const DIRECTIVES: readonly Directive[] = [
  {
    name: ".schema",
    argument: "[LABEL]",
    help: "show the types of the graph, or of one label",
    offers: "labels",
    async perform({ db, invocation }, argument) {
      const label = argument === "" ? undefined : await labelIn(argument, db);
      await printSchemaOf(db, invocation.console.stdout, label);
    },
  },
  {
    name: ".load",
    argument: "PATH...",
    help: "add graph files or folders, or run a program",
    offers: "paths",
    perform: (session, argument) => load(session, pathsIn(argument)),
  },
  {
    name: ".save",
    argument: "FILE",
    help: "write the graph to a file",
    offers: "paths",
    async perform({ db, invocation }, argument) {
      const write = await graphFileWriter(pathIn(argument), invocation);
      await write(db);
    },
  },
  {
    name: ".draw",
    argument: "PICTURE",
    help: "draw the graph: .svg .png .pdf .dot",
    offers: "paths",
    perform({ db, invocation, lastResult }, argument) {
      checkDestinations([pathIn(argument)], invocation.flags);
      return new Picture(pathIn(argument), invocation.reporter).drawGraph(db, lastResult);
    },
  },
  {
    name: ".explain",
    argument: "[STAGE] [STATEMENT]",
    help: "show a statement's plan, or the last one's",
    offers: STAGES,
    perform: explain,
  },
  setting(
    { name: ".format", argument: "[NAME]", help: TABLE_FORMATS.join(", ") },
    TABLE_FORMATS,
    ({ invocation }) => invocation.flags.get("format") ?? TABLE_FORMATS[0],
    (session, value) => session.set("format", [value]),
  ),
  setting(
    { name: ".dialect", argument: "[NAME]", help: DIALECT_NAMES.join(", ") },
    DIALECT_NAMES,
    ({ dialect }) => dialect,
    (session, value) => session.set("dialect", [value]),
  ),
  setting(
    { name: ".timer", argument: "[on|off]", help: "show how long each statement takes" },
    ["on", "off"],
    ({ isTimed }) => (isTimed ? "on" : "off"),
    (session, value) => {
      session.isTimed = value === "on";
    },
  ),
  {
    name: ".help",
    help: "show this list",
    perform({ invocation, dialect, isInteractive }) {
      const list = definitionList(DIRECTIVES.map(({ name, argument = "", help }) => [`${name} ${argument}`, help]));
      const keys = isInteractive ? `Keys:\n${definitionList(KEYS)}\n` : "";
      return invocation.console.stdout.write(`${STATEMENT_ENDS[dialect].help}\n${list}\n${keys}`);
    },
  },
  {
    name: ".quit",
    help: "leave, as Ctrl-D does",
    perform(session) {
      session.ended = true;
    },
  },
];

/** What other shells call them. */
const SYNONYMS: ReadonlyMap<string, string> = new Map([
  ...STAGES.map((stage) => [stage, `.explain ${stage}`] as const),
  ...["begin", "commit", "rollback"].map((word) => [word, `${word};`] as const),
  ...["import", "read", "open", "source"].map((word) => [word, ".load"] as const),
  ["exit", ".quit"],
  ["q", ".quit"],
  ["?", ".help"],
  ["h", ".help"],
  ["d", ".schema"],
  ["mode", ".format"],
  ["tables", ".schema"],
]);

function unknown(word: string): Fault {
  const names = DIRECTIVES.map(({ name }) => name);
  const bare = word.slice(1).toLowerCase();
  const meant = names.find((name) => name === `.${bare}`) ?? SYNONYMS.get(bare);
  const hint = meant ? `did you mean \`${meant}\`?` : (didYouMean(`.${bare}`, names) ?? "`.help` lists them");
  return new Fault("UnknownCommand", `there is no command \`${word}\``, hint);
}

export async function performDirective(session: Session, line: string): Promise<void> {
  const [word] = line.split(/\s/, 1);
  const argument = line.slice(word.length).trim();
  const directive = DIRECTIVES.find(({ name }) => name === word);
  if (!directive) throw unknown(word);
  if (directive.argument === undefined && argument !== "")
    throw new Fault("UnexpectedArgument", `\`${word}\` takes no argument`);
  if (directive.offers === "paths" && pathIn(argument) === "")
    throw new Fault("MissingArgument", "no file was named", `write \`${word} ${directive.argument}\``);
  await directive.perform(session, argument);
}
