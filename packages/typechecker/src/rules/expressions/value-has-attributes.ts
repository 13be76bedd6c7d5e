// Only a node, an edge, a map or a temporal value has attributes.

import type { Problem } from "@minigql/diagnostics";
import { didYouMean } from "@minigql/diagnostics";
import { TEMPORAL_KINDS, temporalFieldNames } from "@minigql/graph/internal";
import { printName } from "@minigql/parser/internal";
import type { Type } from "../../types/type.js";
import { printType } from "../../types/type.js";

export function noSuchField(type: Type, name: string): Problem {
  const temporal = TEMPORAL_KINDS.find((kind) => kind === type.kind);
  return {
    code: "InvalidArgumentType",
    message: `a value of type ${printType(type)} has no attribute \`${name}\``,
    hint:
      type.kind === "list"
        ? `to read it from each item, write \`[x in … | x.${printName(name)}]\``
        : temporal && didYouMean(name, temporalFieldNames(temporal)),
  };
}
