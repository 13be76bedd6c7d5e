import type { ValueKind } from "@minigql/graph";
import type { Type } from "../types/type.js";

export interface Parameter {
  readonly name: string;
  /** What the argument may be. Null is always accepted. */
  readonly accepts: "any" | readonly ValueKind[];
  readonly optional?: boolean;
  /** The last parameter may be repeated. */
  readonly repeats?: boolean;
}

/** All that is known of a function but its code, which the evaluator holds under the same name. */
export interface Signature {
  readonly parameters: readonly Parameter[];
  /** A function, when the result's type follows from those of the arguments. */
  readonly returns: Type | ((args: readonly Type[]) => Type);
  /** One sentence, for the reference page and the editor. */
  readonly summary: string;
  /** An expression that shows it at work. */
  readonly example: string;
  /** It is called with null arguments too. Otherwise any null argument makes the result null. */
  readonly takesNull?: boolean;
  /** It may give another result for the same arguments within one statement. */
  readonly volatile?: boolean;
  /** The code of the error for an argument that turns out, while the query runs, to be of the wrong kind. */
  readonly runtimeCode?: string;
}
