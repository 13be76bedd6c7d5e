import { diagnose, QueryError } from "@minigql/diagnostics";
import {
  conjunctsOf,
  rowCountProblem,
  type Term,
  type TypedBlock,
  type TypedInstruction,
} from "@minigql/typechecker/internal";
import { match } from "ts-pattern";
import { matchPath } from "../paths/search.js";
import { at, unsupported } from "../refusal.js";
import { sortable, withNumbersJoined } from "../sql/ordering.js";
import type { Select } from "../sql/select.js";
import { knownValue } from "../terms/constants.js";
import { compileCondition, compileTerm } from "../terms/term.js";
import { group } from "./grouping.js";
import { matchEdge, matchNode } from "./matching.js";
import { apply, union, unwind } from "./nesting.js";

export type InstructionOf<Kind extends TypedInstruction["kind"]> = Extract<TypedInstruction, { kind: Kind }>;

/** What an instruction may want to know of its surroundings. */
export interface Outlook {
  readonly block: TypedBlock;
  /** Whether the result is the same if a row that the instruction gives comes once, or many times. */
  ignoresRepeats(): boolean;
}

const WRITE_HINT = "a graph in PostgreSQL changes only by an import";

function ignoresRepeats(rest: TypedBlock, atEnd: boolean): boolean {
  for (const next of rest) {
    if (next.kind === "Distinct") return true;
    if (next.kind === "Aggregate")
      return next.calls.every(({ distinct, name }) => distinct || name === "min" || name === "max");
    if (next.kind === "Page" && (next.skip || next.limit)) return false;
  }
  return atEnd;
}

/** Gives the SELECT that has the block's rows. With `isSet`, nobody counts how often each occurs. */
export function compileBlock(block: TypedBlock, start: Select, isSet = false): Select {
  return block.reduce((select, instruction, place) => {
    const outlook = { block, ignoresRepeats: () => ignoresRepeats(block.slice(place + 1), isSet) };
    return at(instruction.span, () => compileInstruction(instruction, select, outlook) ?? select);
  }, start);
}

export function where(condition: Term, select: Select): undefined {
  for (const conjunct of conjunctsOf(condition)) {
    const { sql, mayFail } = compileCondition(conjunct, select);
    select.where(sql, mayFail);
  }
}

/** Gives a new SELECT if the instruction does not fit into the one so far. */
function compileInstruction(instruction: TypedInstruction, select: Select, outlook: Outlook): Select | undefined {
  const refuse = (subject: string, hint?: string) => (): never => {
    throw unsupported(subject, hint);
  };
  return match(instruction)
    .with({ kind: "MatchNode" }, ({ node, labels }) => matchNode(node, labels, select))
    .with({ kind: "MatchEdge" }, (edge) => matchEdge(edge, select))
    .with({ kind: "MatchPath" }, (search) => matchPath(search, select, outlook))
    .with({ kind: "Where" }, ({ condition }) => where(condition, select))
    .with({ kind: "Bind" }, ({ variable, value }): undefined => {
      select.bind(variable, ...select.compilation.watch(() => compileTerm(value, select)));
    })
    .with({ kind: "Unwind" }, (items) => unwind(items, select))
    .with({ kind: "Aggregate" }, ({ keys, calls }) => group(keys, calls, select))
    .with({ kind: "Distinct" }, ({ keys }) => group(keys, undefined, select))
    .with({ kind: "Page" }, (limits) => page(limits, select))
    .with({ kind: "Apply" }, (nested) => apply(nested, select, outlook))
    .with({ kind: "Union" }, (branches) => union(branches, select, outlook))
    .with({ kind: "Call" }, refuse("a procedure"))
    .with({ kind: "LoadCsv" }, refuse("`load csv`"))
    .with(
      { kind: "CreateNode" },
      { kind: "CreateEdge" },
      { kind: "SetAttribute" },
      { kind: "SetAttributes" },
      { kind: "SetLabels" },
      { kind: "Delete" },
      { kind: "EachRow" },
      { kind: "Merge" },
      { kind: "CreateIndex" },
      { kind: "DropIndex" },
      refuse("a write", WRITE_HINT),
    )
    .exhaustive();
}

function rowCount(role: "skip" | "limit", term: Term | undefined, select: Select): bigint | undefined {
  if (!term) return undefined;
  const value = knownValue(compileTerm(term, select));
  if (value === undefined) throw unsupported(`a \`${role}\` that is worked out`, "give a number or a parameter");
  const problem = rowCountProblem(role, value);
  if (problem) throw new QueryError([diagnose("runtime", problem, term.span)]);
  return value as bigint;
}

function page({ order, skip, limit }: InstructionOf<"Page">, select: Select): Select {
  if (order.length > 0) {
    // Null is the greatest value both here and in SQL, so a row sorts by the first of its lanes that has one.
    const terms = order.flatMap(({ variable, descending }) =>
      withNumbersJoined(select.lookup(variable)).map((lane) => ({ sql: sortable(lane), descending })),
    );
    select.order = [...terms, ...(select.isOrdered ? select.order : [])];
    select.isOrdered = true;
  }
  if (!skip && !limit) return select;
  select.skip = rowCount("skip", skip, select);
  select.limit = rowCount("limit", limit, select);
  return select.wrapped();
}
