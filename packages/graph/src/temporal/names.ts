import { didYouMean } from "@minigql/diagnostics";

/** The names of fields and units may be written in any letter case. */
export function findName<Name extends string>(written: string, names: readonly Name[]): Name | undefined {
  const folded = written.toLowerCase();
  return names.find((name) => name.toLowerCase() === folded);
}

export function suggestName(written: string, names: readonly string[]): string {
  return didYouMean(written, names) ?? `use one of ${names.map((name) => `\`${name}\``).join(", ")}`;
}
