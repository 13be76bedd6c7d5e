import type { Span } from "@minigql/diagnostics";
import type { Lane, Lanes } from "../../sql/lanes.js";
import type { Select } from "../../sql/select.js";

export interface Site {
  readonly span: Span;
  readonly select: Select;
}

/** A function on one lane of each argument, which must be null where any of them is. Nothing if SQL cannot match it. */
export type Translation = (args: readonly Lane[], site: Site) => Lane | Lanes | undefined;

export type Translations = Readonly<Record<string, Translation | undefined>>;

/** A translation for arguments of these kinds only. Those past the last that is given may be left out. */
export function taking(kinds: readonly Lane["kind"][], translation: Translation): Translation {
  return (args, site) => (args.every(({ kind }, at) => kind === kinds[at]) ? translation(args, site) : undefined);
}
