import { AGGREGATE_FUNCTIONS } from "./aggregates.js";
import { CONVERSION_FUNCTIONS } from "./conversions.js";
import { GENERAL_FUNCTIONS } from "./general.js";
import { GRAPH_FUNCTIONS } from "./graph.js";
import { LIST_FUNCTIONS } from "./lists.js";
import { MATHS_FUNCTIONS } from "./maths.js";
import type { Signature } from "./signature.js";
import { STRING_FUNCTIONS } from "./strings.js";
import { TEMPORAL_FUNCTIONS } from "./temporal.js";

/** @internal The functions by subject, in the order of the reference page. */
export const FUNCTION_GROUPS = {
  general: GENERAL_FUNCTIONS,
  graph: GRAPH_FUNCTIONS,
  lists: LIST_FUNCTIONS,
  strings: STRING_FUNCTIONS,
  maths: MATHS_FUNCTIONS,
  conversions: CONVERSION_FUNCTIONS,
  temporal: TEMPORAL_FUNCTIONS,
} as const;

/** @internal */
type Groups = typeof FUNCTION_GROUPS;
/** @internal */
export type FunctionName = { [Group in keyof Groups]: keyof Groups[Group] }[keyof Groups];
/** @internal */
export type AggregateName = keyof typeof AGGREGATE_FUNCTIONS;

export const FUNCTIONS: Readonly<Record<FunctionName, Signature>> = Object.assign(
  {},
  ...Object.values(FUNCTION_GROUPS),
);
export const AGGREGATES: Readonly<Record<AggregateName, Signature>> = AGGREGATE_FUNCTIONS;

/** Looks names up in any letter case, in an index that is built on first use. */
function finderFor<Name extends string>(table: Record<Name, Signature>): (written: string) => Name | undefined {
  let names: Map<string, Name> | undefined;
  return (written) => {
    names ??= new Map(Object.keys(table).map((name) => [name.toLowerCase(), name as Name]));
    return names.get(written.toLowerCase());
  };
}

export const findFunction: (written: string) => FunctionName | undefined = finderFor(FUNCTIONS);
export const findAggregate: (written: string) => AggregateName | undefined = finderFor(AGGREGATES);
