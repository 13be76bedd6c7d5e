import { didYouMean, Fault } from "@minigql/diagnostics";
import { spellPattern } from "../syntax/spell.js";
import type { BinaryOperator, Pattern, UnaryOperator } from "../syntax/tree.js";

// What each operator and built-in takes. The checker asks with the kinds that a value may have, and the running script
// with the one that it has, so both find the same mistakes and say the same of them.

export const KINDS = ["Bool", "Int", "String", "Tuple", "Set", "Graph", "Function"] as const;
export type Kind = (typeof KINDS)[number];

/** The kinds that a value may have. */
export type Kinds = readonly Kind[];

export const ITEM: Kinds = ["Bool", "Int", "String", "Tuple", "Set"];
const GRAPH: Kinds = ["Graph", "String"];
const VERTICES: Kinds = ["Set", "Int", "String", "Tuple"];

export class TypeFault extends Fault {
  /** `operand` is the position of the operand or argument at fault. */
  constructor(
    code: string,
    message: string,
    hint?: string,
    readonly operand?: number,
  ) {
    super(code, message, hint);
  }
}

function misfit(message: string, operand?: number, hint?: string): TypeFault {
  return new TypeFault("InvalidArgumentType", message, hint, operand);
}

function overlap(one: Kinds, other: Kinds): boolean {
  return one.some((kind) => other.includes(kind));
}

export function describe(kinds: Kinds): string {
  if (kinds.length >= ITEM.length) return "an item";
  const names = kinds.map((kind) => `${kind === "Int" ? "an" : "a"} ${kind}`);
  return names.length === 1 ? names[0] : `${names.slice(0, -1).join(", ")} or ${names.at(-1)}`;
}

type Form = readonly [left: Kinds, right: Kinds, result: Kind];

const BOOLS: Form = [["Bool"], ["Bool"], "Bool"];
const SETS: Form = [["Set"], ["Set"], "Set"];
const GRAPHS: Form = [GRAPH, GRAPH, "Graph"];

const OPERATORS: Readonly<Record<BinaryOperator, { readonly takes: string; readonly forms: readonly Form[] }>> = {
  "|": { takes: "two Bools, two Sets or two Graphs", forms: [BOOLS, SETS, GRAPHS] },
  "&": {
    takes: "two Bools, or Sets and Graphs",
    forms: [BOOLS, SETS, GRAPHS, [["Set"], GRAPH, "Set"], [GRAPH, ["Set"], "Set"]],
  },
  ".": { takes: "two Graphs", forms: [GRAPHS] },
  in: { takes: "an item and a Set", forms: [[ITEM, ["Set"], "Bool"]] },
};

/** The kinds of the result of a chain of one operator. */
export function chainResult(operator: BinaryOperator, operands: readonly Kinds[]): Kinds {
  const { takes, forms } = OPERATORS[operator];
  let left = operands[0];
  for (let at = 1; at < operands.length; at++) {
    const open = forms.filter((form) => overlap(form[0], left));
    const results = open.filter((form) => overlap(form[1], operands[at])).map((form) => form[2]);
    if (results.length === 0) {
      const message = `\`${operator}\` takes ${takes}, but has ${describe(left)} and ${describe(operands[at])}`;
      throw misfit(message, open.length === 0 ? 0 : at);
    }
    left = results.length === 1 ? results : [...new Set(results)];
  }
  return left;
}

export function repeatResult(operator: UnaryOperator, operand: Kinds): Kind {
  const takes: Kinds = operator === "not" ? ["Bool"] : GRAPH;
  if (!overlap(takes, operand)) throw misfit(`\`${operator}\` takes a ${takes[0]}, but has ${describe(operand)}`, 0);
  return takes[0];
}

export const PARAMETERS = {
  load_graph: [["String"]],
  smb: [["String"]],
  set_start: [GRAPH, VERTICES],
  set_final: [GRAPH, VERTICES],
  add_start: [GRAPH, VERTICES],
  add_final: [GRAPH, VERTICES],
  get_start: [GRAPH],
  get_final: [GRAPH],
  get_vertices: [GRAPH],
  get_edges: [GRAPH],
  get_labels: [GRAPH],
  get_reachable: [GRAPH],
  map: [["Function"], ["Set"]],
  filter: [["Function"], ["Set"]],
  count: [["Set"]],
} as const satisfies Record<string, readonly Kinds[]>;

export type BuiltIn = keyof typeof PARAMETERS;

export function builtInNamed(name: string, argumentCount: number): BuiltIn {
  if (!Object.hasOwn(PARAMETERS, name)) {
    const hint =
      didYouMean(name, Object.keys(PARAMETERS)) ?? "only built-ins can be called; apply a function with `map`";
    throw new TypeFault("UnknownFunction", `there is no built-in \`${name}\``, hint);
  }
  const parameters: readonly Kinds[] = PARAMETERS[name as BuiltIn];
  if (argumentCount === parameters.length) return name as BuiltIn;
  const takes = parameters.length === 1 ? "1 argument" : `${parameters.length} arguments`;
  const hint = `write \`${name}(${parameters.map(([kind]) => kind).join(", ")})\``;
  throw new TypeFault("InvalidNumberOfArguments", `\`${name}\` takes ${takes}, but has ${argumentCount}`, hint);
}

export function requireArguments(name: BuiltIn, args: readonly Kinds[]): void {
  const parameters: readonly Kinds[] = PARAMETERS[name];
  const at = parameters.findIndex((kinds, position) => !overlap(kinds, args[position]));
  if (at < 0) return;
  const place = parameters.length === 1 ? "" : ` as its ${at === 0 ? "first" : "second"} argument`;
  const takes = parameters[at] === GRAPH ? "a Graph" : describe(parameters[at]);
  throw misfit(`\`${name}\` takes ${takes}${place}, but has ${describe(args[at])}`, at);
}

export function requireItems(holder: "tuple" | "set", items: readonly Kinds[]): void {
  const at = items.findIndex((kinds) => !overlap(kinds, ITEM));
  if (at >= 0) throw misfit(`a ${holder} cannot hold ${describe(items[at])}`, at);
}

export function requireResult(name: "map" | "filter", result: Kinds): void {
  if (overlap(result, name === "map" ? ITEM : ["Bool"])) return;
  const reason = name === "map" ? "which a set cannot hold" : "but must give a Bool";
  throw misfit(`the function of \`${name}\` gives ${describe(result)}, ${reason}`, 0);
}

export function requirePrintable(kinds: Kinds): void {
  if (kinds.every((kind) => kind === "Function")) throw misfit("`print` cannot print a Function", 0);
}

export function patternMisfit(name: string, pattern: Pattern, item: string): TypeFault {
  return misfit(`\`${name}\` has ${item}, which does not fit the pattern \`${spellPattern(pattern)}\``, 0);
}

/** The variable that holds the database's own graph, if it has one. */
export const GIVEN_GRAPH = "graph";

export function unbound(name: string, known: Iterable<string>): TypeFault {
  const hint =
    name === GIVEN_GRAPH
      ? "it is the graph of `--graph` or `db.import`, if there is one"
      : didYouMean(name, [...known]);
  return new TypeFault("UndefinedVariable", `the variable \`${name}\` is not bound`, hint);
}
