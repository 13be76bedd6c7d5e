import { TEMPORAL_KINDS } from "@minigql/graph/internal";
import { NUMBER, orNull, printType, type Type, typeOfKind, withoutNull } from "../types/type.js";
import type { Parameter, Signature } from "./signature.js";

/** Names that docs/functions.md defines for sets of kinds. */
const SHORTHANDS = {
  number: ["int", "float"],
  moment: TEMPORAL_KINDS.filter((kind) => kind !== "duration"),
};

function printTypes(types: readonly Type[]): string {
  const names = types.map(withoutNull).map(printType);
  const suffix = types.some((type) => type.nullable) ? "?" : "";
  const shorten = (kind: string): string =>
    Object.entries<readonly string[]>(SHORTHANDS).find(
      ([, members]) => members.includes(kind) && members.every((member) => names.includes(member)),
    )?.[0] ?? kind;
  return [...new Set(names.map((name) => shorten(name) + suffix))].join("|");
}

function typesOf({ accepts, types }: Parameter): readonly Type[] {
  const costed = (type: Type): Type => (type.kind === "path" ? { ...type, cost: NUMBER } : type);
  return types ?? (accepts === "any" ? [typeOfKind(accepts)] : accepts.map(typeOfKind).map(costed));
}

/** What the function gives for arguments of each type that its parameters take. */
function resultTypes({ parameters, returns, nullWhenEmpty }: Signature): Type[] {
  const calls = parameters.reduce<Type[][]>(
    (heads, parameter) => heads.flatMap((head) => typesOf(parameter).map((type) => [...head, type])),
    [[]],
  );
  const results = typeof returns === "function" ? calls.map(returns) : [returns];
  return nullWhenEmpty ? results.map(orNull) : results;
}

function printParameter(parameter: Parameter): string {
  const { name, optional, repeats } = parameter;
  return `${name}${optional ? "?" : ""}: ${printTypes(typesOf(parameter))}${repeats ? ", …" : ""}`;
}

export function printSignature(name: string, signature: Signature): string {
  return `${name}(${signature.parameters.map(printParameter).join(", ")}): ${printTypes(resultTypes(signature))}`;
}
