import type { ElementTable } from "@minigql/graph/internal";
import type { Connection } from "@minigql/typechecker/internal";

type Labels = Connection["labels"];

export function fitsLabels(names: readonly string[], labels: Labels): boolean {
  if (!labels) return true;
  if (labels.kind === "label") return names.includes(labels.name);
  if (labels.kind === "any") return names.length > 0;
  if (labels.kind === "not") return !fitsLabels(names, labels.operand);
  const fits = (operand: Labels): boolean => fitsLabels(names, operand);
  return labels.kind === "and" ? labels.operands.every(fits) : labels.operands.some(fits);
}

/** Tells whether an element exists and fits, and remembers the answer for each set of labels. */
export class LabelTest {
  private readonly byCode: (boolean | undefined)[] = [];

  constructor(
    private readonly table: ElementTable,
    private readonly labels: Labels,
  ) {}

  passes(id: number): boolean {
    const code = this.table.labelCodes[id];
    if (code < 0) return false;
    this.byCode[code] ??= fitsLabels(this.table.labelsOfCode(code), this.labels);
    return this.byCode[code];
  }
}
