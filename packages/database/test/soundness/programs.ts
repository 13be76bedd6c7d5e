import { normalize } from "@minigql/normalizer";
import { parse } from "@minigql/parser";
import { typecheck } from "@minigql/typechecker";
import { BUILT_IN_PROCEDURES } from "../../src/procedures/built-in.js";
import { randomClause, randomReturn } from "./clauses.js";
import { Expressions } from "./expressions.js";

const MOST_ATTEMPTS = 8;

/** Whether something in the typed tree is `any`, of which the checker promises nothing. */
function usesAny(tree, seen = new Set()) {
  if (typeof tree !== "object" || tree === null || seen.has(tree)) return false;
  seen.add(tree);
  const children = tree instanceof Map ? [...tree.values()] : Object.values(tree);
  return tree.kind === "any" || children.some((child) => usesAny(child, seen));
}

/** The last statement's columns, if the program checks without a warning. */
function columnsOf(text, schema) {
  const { program: tree } = parse(text);
  const program = tree && normalize(tree).program;
  if (!program) return undefined;
  const { statements, diagnostics } = typecheck(program, { schema, procedures: BUILT_IN_PROCEDURES });
  if (diagnostics.length > 0 || usesAny(statements.at(-1))) return undefined;
  return (statements.at(-1).columns ?? []).map(({ name, variable }) => ({ name, type: variable.type }));
}

/** Grows a program by each random clause that the checker accepts. `verdicts` says which of those offered it did. */
export function randomProgram(dice, schema, preamble) {
  const program = { text: preamble, columns: [], verdicts: [] };
  const grow = (make, separator = "\n") => {
    const terms = new Expressions(dice, separator === "\n" ? program.columns : []);
    for (let attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
      const text = program.text + (program.text && separator) + make(dice, terms);
      const columns = columnsOf(text, schema);
      program.verdicts.push(columns !== undefined);
      if (!columns) continue;
      Object.assign(program, { text, columns });
      return;
    }
  };
  for (let statements = dice.pick([1, 1, 2, 3]); statements > 0; statements--) {
    grow(randomClause, ";\n");
    for (let clauses = dice.between(1, 4); clauses > 0; clauses--) grow(randomClause);
  }
  grow(randomReturn);
  return program;
}
