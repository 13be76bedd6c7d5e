import { parseArgs } from "node:util";
import { closestName, didYouMean } from "@minigql/diagnostics/internal";
import { oneOf, UsageFault } from "../faults.js";
import { FLAGS, type FlagName, type FlagRules } from "./flags.js";

interface GivenFlag {
  readonly name: string;
  /** As it was typed, without its value. */
  readonly spelling: string;
  readonly value?: string;
}

export interface Arguments {
  readonly positionals: readonly string[];
  readonly flags: Flags;
}

const LOOKS_LIKE_FLAG = /^--?[a-z][a-z-]*(?:=|$)/i;
const MILLISECONDS: Readonly<Record<string, number>> = { ms: 1, s: 1000, m: 60_000, h: 3_600_000 };

export function invalidValue(name: FlagName, value: string, hint: string): UsageFault {
  return new UsageFault("InvalidFlag", `\`--${name}\` cannot be \`${value}\``, hint);
}

function unknownFlag({ spelling }: GivenFlag, { names: [command], flags }: FlagRules): UsageFault {
  const word = spelling.replace(/^-+/, "");
  const similar = Object.hasOwn(FLAGS, word) ? undefined : closestName(word, [...flags, "help"]);
  const meant = flags.find((name) => name.startsWith(word)) ?? similar;
  const hint = meant ? `did you mean \`--${meant}\`?` : `\`minigql ${command} --help\` lists its flags`;
  return new UsageFault("UnknownFlag", `\`minigql ${command}\` has no flag \`${spelling}\``, hint);
}

/** The flags of a call. Parsing accepts anything, so that even a faulty call can ask for help or for JSON. */
export class Flags {
  constructor(private readonly given: readonly GivenFlag[]) {}

  /** These flags, and one more for each value. */
  with(name: FlagName, values: readonly string[]): Flags {
    return new Flags([...this.given, ...values.map((value) => ({ name, spelling: `--${name}`, value }))]);
  }

  without(name: FlagName): Flags {
    return new Flags(this.given.filter((flag) => flag.name !== name));
  }

  has(name: FlagName): boolean {
    return this.given.some((flag) => flag.name === name);
  }

  all(name: FlagName): string[] {
    return this.given.flatMap((flag) => (flag.name === name ? (flag.value ?? []) : []));
  }

  get(name: FlagName): string | undefined {
    return this.all(name).at(-1);
  }

  choice<Choice extends string>(name: FlagName, choices: readonly Choice[]): Choice | undefined {
    const value = this.get(name);
    const chosen = choices.find((choice) => choice === value);
    if (value === undefined || chosen) return chosen;
    throw invalidValue(name, value, didYouMean(value, choices) ?? `use ${oneOf(choices)}`);
  }

  wholeNumber(name: FlagName): number | undefined {
    const value = this.get(name);
    if (value === undefined) return undefined;
    if (!/^[1-9]\d*$/.test(value)) throw invalidValue(name, value, "give a whole number from 1 up");
    return Number(value);
  }

  /** In milliseconds. A number without a unit counts seconds. */
  duration(name: FlagName): number | undefined {
    const value = this.get(name);
    if (value === undefined) return undefined;
    const [, amount, unit = "s"] = /^(\d*\.?\d+)(ms|s|m|h)?$/.exec(value) ?? [];
    if (!(Number(amount) > 0)) throw invalidValue(name, value, "give a time such as `500ms`, `10s` or `2m`");
    return Math.ceil(Number(amount) * MILLISECONDS[unit]);
  }

  /** In bytes. */
  size(name: FlagName): number | undefined {
    const value = this.get(name);
    if (value === undefined) return undefined;
    const [, amount, unit = ""] = /^(\d*\.?\d+) ?([kmgt])i?b?$/i.exec(value) ?? [];
    if (!(Number(amount) > 0)) throw invalidValue(name, value, "give a size such as `500MB` or `8GB`");
    return Number(amount) * 1024 ** ("kmgt".indexOf(unit.toLowerCase()) + 1);
  }

  /** Throws unless the command takes each flag in the way that it was given. */
  validate(rules: FlagRules): void {
    for (const given of this.given) {
      const name = rules.flags.find((known) => known === given.name);
      if (name === undefined) throw unknownFlag(given, rules);
      const { value, repeats } = FLAGS[name];
      const fault = (problem: string): UsageFault => new UsageFault("InvalidFlag", `\`${given.spelling}\` ${problem}`);
      if (value === undefined && given.value !== undefined) throw fault("takes no value");
      if (value !== undefined && given.value === undefined) throw fault(`needs a value: ${value}`);
      if (given.value === "" && name !== "eval") throw fault("cannot be empty");
      if (!repeats && this.all(name).length > 1) throw fault("is given more than once");
      const choices = rules.choices?.[name];
      if (choices) this.choice(name, choices);
    }
  }
}

export function parseArguments(args: readonly string[]): Arguments {
  const options = Object.entries(FLAGS).map(([name, { short, value }]) => [
    name,
    { type: value === undefined ? "boolean" : "string", ...(short && { short }) },
  ]);
  const { tokens, positionals } = parseArgs({
    args: [...args],
    options: Object.fromEntries(options),
    strict: false,
    tokens: true,
  });
  const given = tokens.flatMap((token): GivenFlag[] => {
    if (token.kind !== "option") return [];
    const [spelling] = args[token.index].split("=", 1);
    // Node reads `-graph` as five short flags, which would include `-h`.
    if (/^-[a-z][a-z-]+$/i.test(spelling)) return [{ name: spelling, spelling }];
    const tookNextFlag = token.inlineValue === false && LOOKS_LIKE_FLAG.test(token.value ?? "");
    return [{ name: token.name, spelling: token.rawName, value: tookNextFlag ? undefined : token.value }];
  });
  return { positionals, flags: new Flags(given) };
}
