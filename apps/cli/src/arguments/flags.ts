export interface Flag {
  readonly short?: string;
  /** What the help calls its value. A flag without one is a switch. */
  readonly value?: string;
  readonly repeats?: boolean;
  readonly help: string;
}

const TABLE = {
  eval: { short: "e", value: "TEXT", help: "the program itself, instead of a file" },
  graph: { value: "PATH", repeats: true, help: "a graph file or folder to load first; repeatable" },
  db: { value: "FILE", help: "keep the graph in this database file, made if missing, or at a postgres:// URL" },
  "read-only": { help: "refuse to change the file of --db" },
  "busy-timeout": { value: "TIME", help: "wait so long for another user of that file; 5s by default" },
  dialect: { value: "NAME", help: "the language, if not the extension's" },
  param: {
    value: "NAME=VALUE",
    repeats: true,
    help: "the value of $NAME: a literal, or else a string; repeatable",
  },
  "allow-read": {
    value: "FOLDER",
    repeats: true,
    help: "let the program read there too, beside its own folder; repeatable",
  },
  format: { value: "NAME", help: "how to print" },
  output: { value: "FILE", help: "write the table there: .txt .json .jsonl .csv .md .tex .pdf" },
  raw: { help: "in CSV, keep text that a spreadsheet would run as a formula" },
  save: { value: "FILE", help: "write the graph there: .mgdb .json .csv .graphml .gexf .gml .dot .cypher .n4j .pg" },
  draw: { value: "PICTURE", help: "draw the graph there: .svg .png .pdf .dot" },
  stage: { value: "NAME", help: "what to show" },
  profile: { help: "run the program, and show the rows and the time of each step" },
  check: { help: "change nothing, but name the files that would change, and fail if there are any" },
  strict: { help: "make it an error to read an attribute that may be unset" },
  "max-errors": { value: "N", help: "report at most N errors" },
  timeout: { value: "TIME", help: "stop a query that takes longer, such as 500ms, 10s or 2m" },
  "max-memory": { value: "SIZE", help: "stop a query that holds more, such as 500MB or 8GB; 4GB by default" },
  "max-rows": { value: "N", help: "refuse to hold a result of more rows; 20 million by default" },
  "max-program-length": { value: "N", help: "refuse a program of more characters; about 33 million by default" },
  on: { value: "URL", repeats: true, help: "a PostgreSQL server to hold a part; repeatable, or `none` to gather them" },
  port: { value: "N", help: "listen there, or with 0 on any free port; by default 7447 if that is free" },
  stdio: { help: "changes nothing; many editors pass it" },
  help: { short: "h", help: "show help" },
  version: { short: "v", help: "show the version" },
} as const;

export type FlagName = keyof typeof TABLE;

export const FLAGS: Readonly<Record<FlagName, Flag>> = TABLE;

/** The flags that a command takes. */
export interface FlagRules {
  readonly names: readonly string[];
  readonly flags: readonly FlagName[];
  /** For a flag with a fixed set of values. The first is the default. */
  readonly choices?: Readonly<Partial<Record<FlagName, readonly string[]>>>;
  /** For a flag that means something else in this command. */
  readonly flagHelp?: Readonly<Partial<Record<FlagName, string>>>;
}
