import { didYouMean } from "@minigql/diagnostics";
import { requireProgramLength } from "../engine/limits.js";
import { isGraphFile } from "../files/inputs.js";
import { DIALECT_NAMES } from "../languages/dialects.js";
import { isPlainObject } from "../values/plain-object.js";
import { inputError } from "./input-error.js";
import type { ExplainOptions, ImportOptions, OpenOptions, Own, QueryOptions, Shared, Stage } from "./options.js";

const STAGES: readonly Stage[] = ["tokens", "tree", "instructions", "types", "plan", "sql", "typescript"];

type OptionName = keyof ExplainOptions | keyof ImportOptions | keyof OpenOptions;

/** Only our own apps use these, so no hint names them. */
const INTERNAL: readonly OptionName[] = ["onOutput", "keepGraph"];
const OF_RUN = ["timeout", "signal", "maxMemory", "maxRows"] as const;
const OF_PROGRAM = [
  ...OF_RUN,
  "maxProgramLength",
  "dialect",
  "integers",
  "strict",
  "fileRoot",
  "allowRead",
  "files",
  ...INTERNAL,
] as const;

const OPTIONS_OF = {
  query: [...OF_PROGRAM, "params"],
  check: [...OF_PROGRAM, "params"],
  explain: [...OF_PROGRAM, "params", "stage", "profile"],
  prepare: OF_PROGRAM,
  stream: [...OF_PROGRAM, "params"],
  run: OF_RUN,
  pg: OF_RUN,
  import: ["declarations", "integers", "once", "replace", "onProgress"],
  open: ["readOnly", "busyTimeout"],
  shard: ["busyTimeout"],
  subgraph: ["integers"],
} as const;

type Method = keyof typeof OPTIONS_OF;

interface Rule {
  readonly accepts: (value: unknown) => boolean;
  readonly wanted: string;
}

function oneOf(choices: readonly unknown[]): Rule {
  return { accepts: (value) => choices.includes(value), wanted: `one of ${choices.join(", ")}` };
}

function positive(unit: string): Rule {
  return { accepts: (value) => typeof value === "number" && value > 0, wanted: `a positive number of ${unit}` };
}

const RULES: Readonly<Record<OptionName, Rule>> = {
  dialect: oneOf(DIALECT_NAMES),
  params: { accepts: (value) => isPlainObject(value), wanted: "a plain object" },
  integers: oneOf(["number", "bigint"]),
  timeout: positive("milliseconds"),
  signal: { accepts: (value) => typeof Object(value).addEventListener === "function", wanted: "an AbortSignal" },
  maxMemory: positive("bytes"),
  maxRows: positive("rows"),
  maxProgramLength: positive("characters"),
  strict: oneOf([true, false]),
  profile: oneOf([true, false]),
  fileRoot: { accepts: (value) => typeof value === "string" && value !== "", wanted: "the path of a folder" },
  allowRead: {
    accepts: (value) => Array.isArray(value) && value.every(RULES.fileRoot.accepts),
    wanted: "a list of folders' paths",
  },
  files: {
    accepts: (value) => Array.isArray(value) && value.every((file) => isGraphFile(file) && file.name !== undefined),
    wanted: "a list of `{ name, content }`",
  },
  onOutput: { accepts: (value) => typeof value === "function", wanted: "a function" },
  keepGraph: oneOf([true, false]),
  replace: oneOf([true, false]),
  once: oneOf([true, false]),
  readOnly: oneOf([true, false]),
  busyTimeout: { accepts: (value) => typeof value === "number" && value >= 0, wanted: "a number of milliseconds" },
  stage: oneOf(STAGES),
  onProgress: { accepts: (value) => typeof value === "function", wanted: "a function" },
  declarations: { accepts: (value) => typeof value === "string", wanted: "the text of a program" },
};

function unknownOption(method: Method, name: string): Error {
  const names = OPTIONS_OF[method].filter((known) => !INTERNAL.includes(known));
  const isMisplacedParameter = names.includes("params") && !Object.hasOwn(RULES, name);
  const advice = isMisplacedParameter ? "parameters go inside `params`" : `it takes ${names.join(", ")}`;
  return inputError("InvalidArgument", `\`${method}\` has no option \`${name}\``, didYouMean(name, names) ?? advice);
}

/** A copy of the options. Callers without TypeScript hear of their mistakes too. */
export function checkOptions<Options>(method: Method, options: Options): Options {
  if (!isPlainObject(options)) throw inputError("InvalidArgument", "the options must be a plain object");
  const names: readonly OptionName[] = OPTIONS_OF[method];
  for (const [given, value] of Object.entries(options)) {
    const name = names.find((known) => known === given);
    if (name === undefined) throw unknownOption(method, given);
    if (value !== undefined && !RULES[name].accepts(value))
      throw inputError("InvalidArgument", `the option \`${name}\` must be ${RULES[name].wanted}`);
  }
  return { ...options };
}

export function checkCall<Options extends QueryOptions>(
  method: Method,
  text: unknown,
  options: Options,
): Shared<Options> | Own<Options> {
  if (typeof text !== "string") throw inputError("InvalidArgument", "a query must be a string");
  const checked = checkOptions(method, options);
  requireProgramLength(text, checked);
  return checked as Shared<Options> | Own<Options>;
}
