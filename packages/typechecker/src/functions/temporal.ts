import type { TemporalKind, ValueKind } from "@minigql/graph/internal";
import { INT, MAP, STRING, type Type } from "../types/type.js";
import { optional, required, type Signature, type Signatures } from "./signature.js";

type MomentKind = Exclude<TemporalKind, "duration">;

const MOMENTS = ["date", "localtime", "time", "localdatetime", "datetime"] as const;
const WITH_DATE = ["date", "localdatetime", "datetime"] as const;
const WITH_TIME = ["localtime", "time", "localdatetime", "datetime"] as const;

function fieldKinds(name: string): readonly ValueKind[] {
  if (name === "date") return WITH_DATE;
  if (name === "time") return WITH_TIME;
  if (name === "datetime") return ["localdatetime", "datetime"];
  return name === "timezone" ? ["string"] : ["int"];
}

const CONSTRUCTOR = [optional("source", ["string", "map", ...MOMENTS])] as const;
const CLOCK = [optional("timezone", ["string"])] as const;
const TRUNCATE = [required("unit", ["string"]), required("value", MOMENTS), optional("fields", ["map"])] as const;
const BETWEEN = {
  parameters: [required("from", MOMENTS), required("to", MOMENTS)],
  returns: { kind: "duration" },
} as const;

type Taking<Parameters> = Omit<Signature, "parameters"> & { readonly parameters: Parameters };
type Family<Kind extends MomentKind> = Record<Kind, Taking<typeof CONSTRUCTOR>> &
  Record<`${Kind}.truncate`, Taking<typeof TRUNCATE>> &
  Record<`${Kind}.${"statement" | "transaction" | "realtime"}`, Taking<typeof CLOCK>>;

/** What a kind is called, and examples for it. Each example is the arguments and the text of the result. */
interface Description {
  readonly noun: string;
  readonly made: readonly [string, string];
  readonly truncated: readonly [string, string];
}

/** Every kind of date and time has the same five functions. */
function family<Kind extends MomentKind>(kind: Kind, { noun, made, truncated }: Description): Family<Kind> {
  const returns = { kind };
  const sources: Type[] = (kind === "time" || kind === "localtime" ? WITH_TIME : WITH_DATE).map((source) => ({
    kind: source,
  }));
  const clock = (name: string, summary: string): Signature => ({
    parameters: CLOCK,
    returns,
    summary,
    example: `${kind}.${name}("Asia/Tokyo") is null`,
    result: "false",
  });
  const signatures: Signatures = {
    [kind]: {
      parameters: [{ ...CONSTRUCTOR[0], types: [STRING, MAP, ...sources], fieldKinds }],
      returns,
      summary: `A ${noun}, from text, a map of fields or another value. Without an argument, the current one.`,
      example: `${kind}(${made[0]})`,
      result: `${kind}("${made[1]}")`,
    },
    [`${kind}.truncate`]: {
      parameters: [TRUNCATE[0], { ...TRUNCATE[1], types: sources }, { ...TRUNCATE[2], fieldKinds }],
      returns,
      summary: `The start of the unit that holds the value, as a ${noun}, with \`fields\` then set.`,
      example: `${kind}.truncate(${truncated[0]})`,
      result: `${kind}("${truncated[1]}")`,
    },
    [`${kind}.statement`]: clock("statement", `The ${noun} at which the statement began.`),
    [`${kind}.transaction`]: clock("transaction", `The same as \`${kind}.statement\`.`),
    [`${kind}.realtime`]: { ...clock("realtime", `The ${noun} at the moment of the call.`), volatile: true },
  };
  return signatures as Family<Kind>;
}

export const TEMPORAL_FUNCTIONS = {
  ...family("date", {
    noun: "date",
    made: ["{year: 2024, week: 9, dayOfWeek: 4}", "2024-02-29"],
    truncated: ['"month", date("2024-02-29")', "2024-02-01"],
  }),
  ...family("localtime", {
    noun: "time of day",
    made: ["{hour: 18, minute: 30}", "18:30"],
    truncated: ['"hour", localtime("18:30")', "18:00"],
  }),
  ...family("time", {
    noun: "time of day with an offset",
    made: ['{hour: 18, timezone: "+01:00"}', "18:00+01:00"],
    truncated: ['"minute", time("18:30:05+01:00")', "18:30+01:00"],
  }),
  ...family("localdatetime", {
    noun: "date and time",
    made: ['{date: date("2024-02-29"), hour: 18}', "2024-02-29T18:00"],
    truncated: ['"week", date("2024-02-29"), {hour: 9}', "2024-02-26T09:00"],
  }),
  ...family("datetime", {
    noun: "date and time with a zone",
    made: ['"2024-07-01T12:00[Europe/Paris]"', "2024-07-01T12:00+02:00[Europe/Paris]"],
    truncated: ['"year", datetime("2024-02-29T18:30Z")', "2024-01-01T00:00Z"],
  }),
  "datetime.fromEpoch": {
    parameters: [required("seconds", ["int"]), required("nanoseconds", ["int"])],
    returns: { kind: "datetime" },
    summary: "The instant that long after the start of 1970, in UTC.",
    example: "datetime.fromEpoch(86400, 0)",
    result: 'datetime("1970-01-02T00:00Z")',
  },
  "datetime.fromEpochMillis": {
    parameters: [required("milliseconds", ["int"])],
    returns: { kind: "datetime" },
    summary: "The instant that long after the start of 1970, in UTC.",
    example: "datetime.fromEpochMillis(1500)",
    result: 'datetime("1970-01-01T00:00:01.5Z")',
  },
  timestamp: {
    parameters: [],
    returns: INT,
    summary: "When the statement began, in milliseconds since the start of 1970.",
    example: "timestamp()",
    result: "datetime().epochMillis",
  },
  duration: {
    parameters: [
      { ...required("source", ["string", "map", "duration"]), fieldKinds: (): ValueKind[] => ["int", "float"] },
    ],
    returns: { kind: "duration" },
    summary: "A duration, from text or a map of amounts.",
    example: "duration({days: 1.5})",
    result: 'duration("P1DT12H")',
  },
  "duration.between": {
    ...BETWEEN,
    summary: "The months, days and time from one value to the other.",
    example: 'duration.between(date("2024-01-15"), date("2024-03-20"))',
    result: 'duration("P2M5D")',
  },
  "duration.inMonths": {
    ...BETWEEN,
    summary: "The whole months from one value to the other.",
    example: 'duration.inMonths(date("2024-01-15"), date("2024-03-20"))',
    result: 'duration("P2M")',
  },
  "duration.inDays": {
    ...BETWEEN,
    summary: "The whole days from one value to the other.",
    example: 'duration.inDays(date("2024-01-15"), date("2024-03-20"))',
    result: 'duration("P65D")',
  },
  "duration.inSeconds": {
    ...BETWEEN,
    summary: "The time that passes from one value to the other.",
    example: 'duration.inSeconds(date("2024-01-15"), date("2024-01-17"))',
    result: 'duration("PT48H")',
  },
} as const satisfies Signatures;
