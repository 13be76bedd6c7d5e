// The bounds of a pattern are small enough for it to be unrolled.

import { stateCount } from "@minigql/automata/internal";
import type { Span } from "@minigql/diagnostics";
import type { Checker } from "../../checker.js";
import type { PathSearch } from "../../typed/path-search.js";
import { searchForm } from "../../typed/path-search.js";

/** A repetition is unrolled into the states of an automaton. */
const MOST_STATES = 10_000;

export function expectSmallBounds(search: PathSearch, span: Span, checker: Checker): boolean {
  if (stateCount(searchForm(search).route) <= MOST_STATES) return true;
  checker.error(span, {
    code: "InvalidPathPattern",
    message: `the bounds of this pattern make more than ${MOST_STATES} steps`,
    hint: "lower them, or leave the upper one out",
  });
  return false;
}
