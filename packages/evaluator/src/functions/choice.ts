import { didYouMean, Fault } from "@minigql/diagnostics";
import { formatValue } from "@minigql/graph";

/** The one of `choices`, which are in capitals, that an argument names in any letter case. */
export function choose<Choice extends string>(what: string, written: string, choices: readonly Choice[]): Choice {
  const capitals = written.toUpperCase();
  const choice = choices.find((candidate) => candidate === capitals);
  if (choice !== undefined) return choice;
  throw new Fault(
    "InvalidArgumentValue",
    `${formatValue(written)} is not ${what}`,
    didYouMean(capitals, choices) ?? `use one of ${choices.map(formatValue).join(", ")}`,
  );
}
