import type {
  EdgeRef,
  Graph,
  ListValue,
  MapValue,
  NodeRef,
  PathRef,
  TemporalKind,
  TemporalValue,
  Value,
} from "@minigql/graph";
import type { FUNCTION_GROUPS } from "@minigql/typechecker/internal";

export interface FunctionContext {
  readonly graph: Graph;
  /** When the statement began, in milliseconds since 1970. */
  readonly startedAt: number;
}

/**
 * A function's code. The arguments fit its signature, and none is null unless the signature says `takesNull`.
 * It fails by throwing a `Fault`.
 */
export type Implementation = (args: readonly Value[], context: FunctionContext) => Value;

interface ValueOfKind extends Record<TemporalKind, TemporalValue> {
  bool: boolean;
  int: bigint;
  float: number;
  string: string;
  list: ListValue;
  map: MapValue;
  node: NodeRef;
  edge: EdgeRef;
  path: PathRef;
}

type Argument<Declared> =
  | (Declared extends { accepts: readonly (infer Kind extends keyof ValueOfKind)[] } ? ValueOfKind[Kind] : Value)
  | (Declared extends { optional: true } ? undefined : never);

type Arguments<Declared> = Declared extends readonly [{ repeats: true }]
  ? readonly Argument<Declared[0]>[]
  : { readonly [Position in keyof Declared]: Argument<Declared[Position]> };

type Groups = typeof FUNCTION_GROUPS;

/** The code of one group's functions, each with the argument types that its signature promises. */
export type Implementations<Group extends keyof Groups> = {
  readonly [Name in keyof Groups[Group]]: Groups[Group][Name] extends { parameters: infer Declared }
    ? (args: Arguments<Declared>, context: FunctionContext) => Value
    : never;
};
