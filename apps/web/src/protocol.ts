// What the page and its worker tell each other. All of it is plain data, and every value is text by then.
import type { Diagnostic, Dialect, ExplainOptions } from "@minigql/database";
import type { Cells, Diagram, TableFormat } from "@minigql/display/internal";
import type { Schema } from "@minigql/graph";

export interface Program {
  readonly text: string;
  readonly dialect: Dialect;
}

export interface GivenFile {
  readonly name: string;
  readonly content: Uint8Array;
  /** Whether it came along with a folder. */
  readonly incidental?: boolean;
}

export interface Download {
  readonly name: string;
  readonly content: Blob;
}

export interface Picture {
  readonly nodes: Diagram["cards"];
  readonly edges: readonly (Diagram["links"][number] & { readonly id: number })[];
  /** What it shows or leaves out, if that is not evident. */
  readonly note?: string;
}

export interface Overview {
  readonly schema: Schema;
  readonly declarations: string;
  readonly nodeCount: number;
  readonly edgeCount: number;
  readonly counts: { readonly nodeTypes: number[]; readonly relationTypes: number[] };
}

export interface Outcome {
  /** Absent if the program has no table. */
  readonly rowCount?: number;
  /** The start of what a MYKEY, pg or rpq program has printed, and how many characters follow it. */
  readonly printed?: { readonly start: string; readonly omitted: number };
  /** Whether it has a table or a text, with nothing in it to draw. */
  readonly isUndrawable?: boolean;
  readonly milliseconds: number;
  readonly warnings: readonly Diagnostic[];
}

export interface Step {
  /** Its number in the program, from 0. */
  readonly statement: number;
  readonly instruction: string;
}

export interface Snapshot {
  readonly table: Cells;
  readonly summary: string;
  readonly picture: Picture;
}

export type Stage = NonNullable<ExplainOptions["stage"]>;

export type ResultFormat = Exclude<TableFormat, "table">;

/** What the page can ask for. */
export interface Requests {
  /** Adds the files to the graph, all or nothing. Programs can name them either way. */
  load(files: readonly GivenFile[]): Promise<readonly Diagnostic[]>;
  /** Lets programs name the files, and leaves the graph alone. */
  offer(files: readonly GivenFile[]): Promise<void>;
  clear(): Promise<void>;
  overview(): Promise<Overview>;
  check(program: Program): Promise<readonly Diagnostic[]>;
  explain(program: Program, stage: Stage): Promise<string>;
  /** The worker keeps the result, for `rows`, `picture` and `resultFile`. */
  run(program: Program): Promise<Outcome>;
  rows(start: number, end: number): Promise<Cells>;
  picture(): Promise<Picture>;
  /** The nodes that are shown and more neighbours of one of them. */
  neighbours(node: number, shown: readonly number[]): Promise<Picture>;
  /** The worker keeps the program and a copy of the graph, for `snapshot`. */
  steps(program: Program): Promise<readonly Step[]>;
  snapshot(step: number): Promise<Snapshot>;
  resultFile(format: ResultFormat | "text"): Promise<Blob>;
  graphFiles(name: string): Promise<{ files: Download[]; warnings: readonly Diagnostic[] }>;
  /** Stops the program that is running, if it heeds that. */
  cancel(): Promise<void>;
}

export interface Request {
  readonly id: number;
  readonly method: keyof Requests;
  readonly args: readonly unknown[];
}

export type Reply =
  | { readonly id: number; readonly value: unknown }
  | { readonly id: number; readonly diagnostics: readonly Diagnostic[] };
