import { parseTemporal, TEMPORAL_KINDS } from "@minigql/graph/internal";
import type { FunctionName } from "@minigql/typechecker/internal";
import { unsupported } from "../../refusal.js";
import { across, bool, describe, isThere, type Lanes, truthOf } from "../../sql/lanes.js";
import { choice, coalesce } from "../choices.js";
import { compare } from "../comparisons.js";
import { constant } from "../constants.js";
import { CONVERSIONS } from "./conversions.js";
import { NUMBERS } from "./numbers.js";
import { STRINGS } from "./strings.js";
import { STRUCTURES } from "./structures.js";
import type { Site, Translation, Translations } from "./translation.js";

/** A date, time or duration is made only of a text that is known. */
const TEMPORALS: Translations = Object.fromEntries(
  TEMPORAL_KINDS.map((kind): [FunctionName, Translation] => [
    kind,
    ([source], { select }) => {
      if (source?.kind === kind) return source;
      return typeof source?.constant === "string"
        ? constant(parseTemporal(kind, source.constant), select.compilation)
        : undefined;
    },
  ]),
);

const TRANSLATIONS: Translations = { ...STRINGS, ...NUMBERS, ...CONVERSIONS, ...STRUCTURES, ...TEMPORALS };

export function call(name: FunctionName, args: readonly Lanes[], site: Site): Lanes {
  if (name === "coalesce") return coalesce(args);
  if (name === "exists") return bool(isThere(args[0]), true);
  if (name === "nullIf") return choice([truthOf(compare(args[0], "=", args[1], site.select))], [[], args[0]]);
  const translate = TRANSLATIONS[name];
  if (!translate) throw unsupported(`\`${name}\``);
  return across(args, (...lanes) => {
    const result = translate(lanes, site);
    if (result) return result;
    throw unsupported(
      `\`${name}\` ${lanes.length > 0 ? `of ${lanes.map(describe).join(" and ")}` : "without an argument"}`,
    );
  });
}
