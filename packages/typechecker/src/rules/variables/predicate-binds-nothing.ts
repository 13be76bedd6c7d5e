// A pattern that stands as a condition names only variables that are bound.

import type { Pattern } from "@minigql/parser";
import type { Site } from "../../expressions/site.js";
import { reportUnbound } from "./variable-is-bound.js";

export function expectBoundPattern({ start, steps }: Pattern, site: Site): void {
  const elements = [start, ...steps.flatMap(({ edge, node }) => ("group" in edge ? [node] : [edge, node]))];
  for (const { variable } of elements) {
    if (variable && !site.scope.find(variable.text))
      reportUnbound(variable, site, "a pattern in an expression binds no variable, but `exists { … }` may");
  }
}
