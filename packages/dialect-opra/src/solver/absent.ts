import { Fault } from "@minigql/diagnostics";
import type { Clock, Limits } from "@minigql/evaluator/internal";
import type { Solver } from "./solver.js";

export function createSolver(_clock: Clock, _deadline?: Limits): Solver {
  throw new Fault(
    "SolverUnavailable",
    "this query needs the solver, and the solver needs Node",
    "run it with Node, or put an upper bound on each SUM",
  );
}
