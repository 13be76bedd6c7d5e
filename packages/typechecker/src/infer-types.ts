import type { NormalProgram } from "@minigql/normalizer";
import { DIALECTS } from "@minigql/parser/internal";
import type { Environment } from "./environment.js";
import { ParameterUses } from "./flow/parameters.js";
import { type Assumptions, type Checked, checkProgram, typecheck } from "./typecheck.js";
import { writes } from "./typed/instructions.js";
import { orNull } from "./types/type.js";

/**
 * Checks a program whose parameters have no values yet. Each takes the type that its uses ask for, and the statements
 * are right for any values of those types. In a gradual dialect, attributes have the schema's types if that checks.
 */
export function inferTypes(program: NormalProgram, { parameters: _, ...environment }: Environment = {}): Checked {
  const infer = (assumptions: Assumptions): Checked => {
    const uses = new ParameterUses();
    const first = checkProgram(program, environment, assumptions, uses);
    if (first.parameters.size === 0 || !first.statements) return first;
    const checkWith = (nullable: readonly string[]): Checked => {
      const parameters = new Map(
        Array.from(uses.types, ([name, type]) => [name, nullable.includes(name) ? orNull(type) : type]),
      );
      return { ...checkProgram(program, environment, { ...assumptions, parameterTypes: parameters }), parameters };
    };
    const nullable = [...uses.testedForNull];
    const lenient = checkWith(nullable);
    if (lenient.statements || nullable.length === 0) return lenient;
    // One use allows for null, but another needs a value.
    return checkWith(nullable.filter((name) => checkWith([name]).statements));
  };
  if (DIALECTS[program.dialect].typing === "strict") return infer({});
  const gradual = typecheck(program, environment);
  const typed = gradual.statements && infer({ typesAttributes: true });
  // A gradual dialect can write anything to an inferred type, so only what a query reads is described by the schema.
  const isExact = typed?.statements?.every(({ instructions }) => !writes(instructions));
  return typed && isExact ? { ...typed, diagnostics: gradual.diagnostics } : gradual;
}
