/** A part of the report. Any problem makes the run a failure. */
export interface Section {
  readonly title: string;
  readonly legend: string;
  /** The first is the header. */
  readonly rows: readonly (readonly string[])[];
  readonly problems: readonly string[];
}

/** Whole from 10 up, and otherwise to two digits. */
export function figure(amount: number): string {
  if (!Number.isFinite(amount)) return "–";
  return amount.toLocaleString("en-US", amount >= 10 ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: 2 });
}

export function printSection({ title, legend, rows: [header, ...body], problems }: Section): string {
  const alignments = header.map((_, column) => (column === 0 ? "---" : "---:"));
  const table = [header, alignments, ...body].map((cells) => `| ${cells.join(" | ")} |`);
  const notes = problems.map((problem) => `- ${problem.split("\n")[0]}`);
  return [`### ${title}`, legend, table.join("\n"), notes.join("\n")].filter(Boolean).join("\n\n");
}
