import type { FunctionName } from "@minigql/typechecker/internal";
import { CONVERSIONS } from "./conversions.js";
import { GENERAL } from "./general.js";
import { GRAPH } from "./graph.js";
import type { Implementation } from "./implementation.js";
import { LISTS } from "./lists.js";
import { MATHS } from "./maths.js";
import { STRINGS } from "./strings.js";
import { TEMPORAL } from "./temporal.js";

const ALL: Record<FunctionName, unknown> = {
  ...GENERAL,
  ...GRAPH,
  ...LISTS,
  ...STRINGS,
  ...MATHS,
  ...CONVERSIONS,
  ...TEMPORAL,
};

/** The caller checks the arguments against the signature, which is what makes their narrower types true. */
export const IMPLEMENTATIONS = ALL as Readonly<Record<FunctionName, Implementation>>;
