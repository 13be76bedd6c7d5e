import {
  conjunctsOf,
  outputsOf,
  type PathSearch,
  type Term,
  type TypedBlock,
  type Variable,
  variablesOf,
} from "@minigql/typechecker/internal";
import { type Outlook, where } from "../instructions/block.js";
import { boundElement } from "../instructions/matching.js";
import { unsupported } from "../refusal.js";
import type { Lane, Lanes } from "../sql/lanes.js";
import { indented, type Select } from "../sql/select.js";
import { everyPath } from "./every-path.js";
import { type Ends, levels, levelsSuffice } from "./levels.js";
import { compileRound, type Repetition, repetitionOf } from "./round.js";

/** The attributes of a node that some condition of the block sets equal to a value that is the same for every row. */
function pinnedAttributes(node: Variable, block: TypedBlock): string[] {
  const isOfNode = ({ args: [subject] }: Term): boolean =>
    subject.kind === "variable" && subject.variable.slot === node.slot;
  return block
    .flatMap((instruction) => (instruction.kind === "Where" ? conjunctsOf(instruction.condition) : []))
    .filter((term) => term.kind === "chain" && term.operators.join() === "=")
    .filter(({ args }) => args.some((arg) => variablesOf(arg).length === 0))
    .flatMap(({ args }) => args.flatMap((arg) => (arg.kind === "attribute" && isOfNode(arg) ? arg.name : [])));
}

/** 2 for one node in each row, 1 for a few, and 0 for any of its label. */
function narrowness(node: Variable, select: Select, block: TypedBlock): number {
  const isFree = select.pending.has(node.slot) || select.scanned.has(node.slot);
  const { tables = [] } = boundElement(node, "node", select);
  const pinned = pinnedAttributes(node, block);
  const isKey = tables.some(({ columns }) =>
    columns.some(({ attribute, isUnique }) => isUnique && pinned.includes(attribute)),
  );
  return isKey || !isFree ? 2 : Number(pinned.length > 0);
}

/** A shortest path is known by its length alone. */
function joinShortest(search: PathSearch, repetition: Repetition, ends: Ends, alias: string, select: Select): void {
  if (search.whole)
    throw unsupported("a condition on a whole path that is searched for", "test its edges or nodes one by one");
  if (!levelsSuffice(repetition, search.restrictor))
    throw unsupported(
      `the shortest ${search.restrictor} path of two or more edges at the least`,
      "let it start at one edge, or ask for a `walk`",
    );
  const sql = levels(repetition, search.restrictor, ends, select);
  const round = compileRound(repetition, select);
  select.join(() => `LATERAL ${indented(sql)} ${alias}`);
  for (const output of outputsOf(search)) {
    const size = search.captures.includes(output) ? round.captured(output).length : repetition.hopCount;
    select.bind(output, [{ kind: "distance", sql: `(${alias}.rounds * ${size})`, isPresent: true }]);
  }
}

/** Lists the paths, unless it turns out that only their ends count and a search by levels gives those. */
function joinPaths(
  search: PathSearch,
  repetition: Repetition,
  ends: Ends,
  alias: string,
  isSet: boolean,
  select: Select,
): void {
  const paths = everyPath(repetition, search, ends.start, alias, select);
  const reachable =
    isSet && levelsSuffice(repetition, search.restrictor) && levels(repetition, search.restrictor, ends, select);
  let isListed = false;
  const list = (capture?: Variable): Lane => {
    isListed = true;
    return paths.list(capture);
  };
  select.join(() => {
    if (reachable && !isListed) return `LATERAL ${indented(reachable)} ${alias}`;
    const sql =
      search.goal === "reach" ? `SELECT DISTINCT node FROM ${indented(paths.print())} ${alias}_paths` : paths.print();
    return `LATERAL ${indented(sql)} ${alias}`;
  });
  const first = boundElement(search.start, "node", select).sql;
  const path = (): Lanes => [{ kind: "path", sql: `(ARRAY[${first}] || ${list().sql})`, isPresent: true }];
  for (const capture of search.captures) select.bind(capture, () => [list(capture)]);
  if (search.edges) select.bind(search.edges, () => [list()]);
  if (search.path) select.bind(search.path, path);
}

export function matchPath(search: PathSearch, select: Select, outlook: Outlook): undefined {
  const { goal, whole } = search;
  if (goal === "allShortest" || goal === "cheapest")
    throw unsupported(goal === "cheapest" ? "a search for the cheapest path" : "a search for all shortest paths");
  const isRepeated = search.route.kind === "repeat";
  if ((goal === "reach" && (whole || outputsOf(search).length > 0)) || (!isRepeated && search.captures.length > 0))
    throw unsupported("this search for a path");

  const [atStart, atEnd] = [search.start, search.end].map((node) => narrowness(node, select, outlook.block));
  const isBackwards = atEnd > atStart;
  const [near, far] = (isBackwards ? [search.end, search.start] : [search.start, search.end]).map(
    (node) => boundElement(node, "node", select).sql,
  );
  const ends = { start: near, goal: Math.min(atStart, atEnd) === 2 ? far : undefined };
  const repetition = repetitionOf(search, isBackwards);
  const alias = select.compilation.alias("s");
  if (goal === "shortest") joinShortest(search, repetition, ends, alias, select);
  else joinPaths(search, repetition, ends, alias, goal === "reach" || outlook.ignoresRepeats(), select);
  select.where(`${alias}.node = ${far}`);
  select.multiply();
  for (const { slot } of [search.start, search.end]) select.scanned.delete(slot);
  if (whole) where(whole, select);
}
