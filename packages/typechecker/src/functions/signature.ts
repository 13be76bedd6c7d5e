import type { ValueKind } from "@minigql/graph/internal";
import type { Type } from "../types/type.js";

/** @internal */
export interface Parameter {
  readonly name: string;
  /** What the argument may be. Null is always accepted. */
  readonly accepts: "any" | readonly ValueKind[];
  /** The types that work, where some values of those kinds do not. A gradual dialect finds that out as it runs. */
  readonly types?: readonly Type[];
  /** Of a map: what the field of that name, in small letters, may be. */
  readonly fieldKinds?: (name: string) => readonly ValueKind[];
  readonly optional?: boolean;
  /** The last parameter may be repeated. */
  readonly repeats?: boolean;
}

/** @internal All that is known of a function but its code, which the evaluator holds under the same name. */
export interface Signature {
  readonly parameters: readonly Parameter[];
  /**
   * A function, when the result's type follows from those of the arguments. Unless it `takesNull`, they come without
   * null, and a nullable argument makes the result nullable.
   */
  readonly returns: Type | ((args: readonly Type[]) => Type);
  /** One sentence, for the reference page and the editor. */
  readonly summary: string;
  /** An expression that shows it at work. It may use the variables that `docs/functions.md` sets up. */
  readonly example: string;
  /** What the example gives, as an expression. */
  readonly result: string;
  /** It is called with null arguments too. Otherwise any null argument makes the result null. */
  readonly takesNull?: boolean;
  /** Of an aggregate: it is null for a group without values. */
  readonly nullWhenEmpty?: boolean;
  /** It is not deterministic: it may give another result for the same arguments within one statement. */
  readonly volatile?: boolean;
  /** The code of the error for an argument that turns out, while the query runs, to be of the wrong kind. */
  readonly runtimeCode?: string;
  /** `runtimeCode` is also the code when the types show the mistake before the query runs. */
  readonly codeAlsoAtCompileTime?: boolean;
}

export type Signatures = Readonly<Record<string, Signature>>;

type Accepted = Parameter["accepts"];

/** The kinds stay in the parameter's type, from which the evaluator derives the types of a function's arguments. */
export function required<const Kinds extends Accepted>(name: string, accepts: Kinds): { name: string; accepts: Kinds } {
  return { name, accepts };
}

export function optional<const Kinds extends Accepted>(
  name: string,
  accepts: Kinds,
): { name: string; accepts: Kinds; optional: true } {
  return { name, accepts, optional: true };
}

/** @internal As `returns`: the result has the type of the first argument. */
export function likeFirst([first]: readonly Type[]): Type {
  return first;
}

export function parameterAt({ parameters }: Signature, position: number): Parameter {
  return parameters[Math.min(position, parameters.length - 1)];
}
