import type { Command, Operator } from "./tree.js";

export const OPERATORS: readonly Operator[] = ["==", "!=", "/=", "<", "<=", ">", ">="];

export interface Signature {
  readonly kind: Command["kind"];
  readonly alias?: string;
  /** The words after the name, for each way to write the command. A last `...` repeats the two before it. */
  readonly forms: readonly string[];
  /** For each form. */
  readonly help: readonly string[];
}

export const SIGNATURES: readonly Signature[] = [
  {
    kind: "populate",
    forms: ["RHO LAMBDA SIGMA PROP", ""],
    help: ["replace the graph with that of four files", "the same, from rhoFile.pg and so on"],
  },
  { kind: "addEdge", forms: ["E V1 V2"], help: ["add an edge and any new ends, or move it"] },
  { kind: "defVprop", forms: ["V P VALUE ..."], help: ["set properties of a vertex"] },
  { kind: "defEprop", forms: ["E P VALUE ..."], help: ["set properties of an edge"] },
  { kind: "defVlabel", forms: ["V LABEL"], help: ["label a vertex that has no label"] },
  { kind: "defElabel", forms: ["E LABEL"], help: ["label an edge that has no label"] },
  { kind: "showGraph", forms: [""], help: ["print every vertex and edge"] },
  { kind: "sigma'", alias: "sigma", forms: ["ID"], help: ["the properties of a vertex or an edge"] },
  { kind: "propV", forms: ["K P"], help: ["the first K vertices that have P"] },
  { kind: "propE", forms: ["K P"], help: ["the first K edges that have P"] },
  {
    kind: "kHops",
    forms: ["K V P OP VALUE", "K P OP VALUE"],
    help: ["the vertices K edges from V whose P fits", "the same, from any vertex"],
  },
  { kind: "reachable", forms: ["V1 V2 LABEL"], help: ["whether edges with LABEL lead from V1 to V2"] },
  { kind: "help", forms: [""], help: ["show this list"] },
  { kind: "quit", alias: "exit", forms: [""], help: ["leave, as `exit` does"] },
];

export function commandNames(): string[] {
  return SIGNATURES.flatMap(({ kind, alias }) => (alias ? [kind, alias] : [kind]));
}

export function signatureOf(name: string): Signature | undefined {
  return SIGNATURES.find(({ kind, alias }) => name === kind || name === alias);
}

function slotsOf(form: string): { slots: string[]; repeats: boolean } {
  return { slots: form.split(" ").filter((slot) => slot !== "" && slot !== "..."), repeats: form.endsWith("...") };
}

/** What the form has at this position, counted from 0 after the name. */
export function slotAt(form: string, position: number): string | undefined {
  const { slots, repeats } = slotsOf(form);
  const beyond = position - slots.length;
  return slots[repeats && beyond >= 0 ? slots.length - 2 + (beyond % 2) : position];
}

export function takes(form: string, count: number): boolean {
  const { slots, repeats } = slotsOf(form);
  return count === slots.length || (repeats && count > slots.length && (count - slots.length) % 2 === 0);
}

export function usageOf(name: string, form: string): string {
  return `${name} ${form.replace("...", "[P VALUE ...]")}`.trimEnd();
}
