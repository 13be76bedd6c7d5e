import { Fault } from "@minigql/diagnostics";
import type { Clock, Limits } from "@minigql/evaluator/internal";
import type { Z3LowLevel } from "z3-solver";
import type { Solver } from "../solver/solver.js";

type Z3 = Z3LowLevel["Z3"];

/** What one question may take, unless the query has a timeout. */
const MOST_SECONDS = 60;
const WATCH_MILLISECONDS = 20;
const [UNSATISFIABLE, SATISFIABLE, NO_ERROR] = [-1, 1, 0];

let loaded: Promise<Z3> | undefined;
/** Z3 takes one question at a time from the whole process. */
let turn: Promise<unknown> = Promise.resolve();

async function load(): Promise<Z3> {
  try {
    const { init } = await import("z3-solver");
    return (await init()).Z3;
  } catch (error) {
    loaded = undefined;
    const [cause] = (error as Error).message.split("\n");
    throw new Fault(
      "SolverUnavailable",
      `this query needs the package z3-solver, which did not load: ${cause}`,
      "install minigql again",
    );
  }
}

async function ask(script: string, names: readonly string[], limits?: Limits): Promise<bigint[] | undefined> {
  loaded ??= load();
  const z3 = await loaded;
  const config = z3.mk_config();
  const context = z3.mk_context(config);
  z3.del_config(config);
  const solver = z3.mk_solver(context);
  z3.solver_inc_ref(context, solver);
  const stopAt = limits?.at ?? Date.now() + 1000 * MOST_SECONDS;
  // The solver works on a thread of its own, and misses an interrupt that comes before it has begun.
  const watch = setInterval(() => Date.now() > stopAt && z3.interrupt(context), WATCH_MILLISECONDS);
  try {
    z3.solver_from_string(context, solver, script);
    const code = z3.get_error_code(context);
    if (code !== NO_ERROR) throw new Error(z3.get_error_msg(context, code));
    const answer = await z3.solver_check(context, solver);
    if (answer === UNSATISFIABLE) return undefined;
    if (answer !== SATISFIABLE) {
      const reason = Date.now() > stopAt ? "its time limit is reached" : z3.solver_get_reason_unknown(context, solver);
      throw new Fault(
        "LimitReached",
        `the solver answered "unknown": ${reason}`,
        "narrow the query, or give it a longer timeout",
      );
    }
    const model = z3.solver_get_model(context, solver);
    z3.model_inc_ref(context, model);
    const values = names.map((name) => {
      const variable = z3.mk_const(context, z3.mk_string_symbol(context, name), z3.mk_int_sort(context));
      return BigInt(z3.get_numeral_string(context, z3.model_eval(context, model, variable, true) ?? variable));
    });
    z3.model_dec_ref(context, model);
    return values;
  } finally {
    clearInterval(watch);
    z3.solver_dec_ref(context, solver);
    z3.del_context(context);
  }
}

export function createSolver(clock: Clock, limits?: Limits): Solver {
  return async (script, names) => {
    const answer = turn.then(() => ask(script, names, limits));
    const done = answer.then(
      () => {},
      () => {},
    );
    turn = done;
    await clock.waitFor(done);
    clock.check();
    return answer;
  };
}
