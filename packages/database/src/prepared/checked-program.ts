import type { Diagnostic } from "@minigql/diagnostics";
import { formatValue, type Schema } from "@minigql/graph";
import { printType, type Type, type TypedStatement } from "@minigql/typechecker";
import { inputError } from "../api/input-error.js";
import type { RunLimits, Shared } from "../api/options.js";
import type { QueryResult } from "../api/query-result.js";
import type { Engine } from "../engine/engine.js";
import { orThrow } from "../engine/front-end.js";
import { isStrictlyTyped } from "../languages/dialects.js";
import { conform } from "../values/conform.js";
import type { ParameterValues } from "../values/from-javascript.js";
import type { PreparedQuery } from "./prepared-query.js";

interface Check {
  readonly schema: Schema;
  readonly procedureVersion: number;
  readonly statements: readonly TypedStatement[];
  readonly diagnostics: readonly Diagnostic[];
  readonly parameters: ReadonlyMap<string, Type>;
}

function conformAll(values: ParameterValues, types: ReadonlyMap<string, Type>): ParameterValues {
  const entries = Array.from(types, ([name, type]) => {
    const value = values.get(name) ?? null;
    const fitted = conform(value, type);
    if (fitted !== undefined) return [name, fitted] as const;
    const message = `parameter \`$${name}\` must be ${printType(type)}, but is ${formatValue(value)}`;
    throw inputError("InvalidArgumentType", message);
  });
  return new Map(entries);
}

/** A program with its last check, which holds while the schema and the procedures stay the same. */
export class CheckedProgram {
  private last?: Check;

  constructor(
    private readonly text: string,
    private readonly options: Shared,
  ) {}

  describe(engine: Engine): Omit<PreparedQuery, "run"> {
    const check = this.current(engine);
    const { statements, parameters } = isStrictlyTyped(this.options.dialect)
      ? check
      : engine.checker.inferTypes(this.text, this.options);
    const columns = statements?.at(-1)?.columns ?? [];
    return {
      columns: columns.map(({ name, variable }) => ({ name, type: printType(variable.type) })),
      parameters: Array.from(parameters, ([name, type]) => ({ name, type: printType(type) })),
      warnings: [...check.diagnostics],
    };
  }

  run(engine: Engine, values: ParameterValues, limits: RunLimits): Promise<QueryResult> {
    const options = { ...this.options, ...limits };
    const check = this.current(engine);
    // The checker says where a missing parameter is used.
    if ([...check.parameters.keys()].some((name) => !values.has(name))) return engine.query(this.text, options, values);
    // Cypher takes any value anywhere, so there the types only describe the parameters.
    const parameters = isStrictlyTyped(options.dialect) ? conformAll(values, check.parameters) : values;
    return engine.execute({ text: this.text, checked: check, options, parameters });
  }

  private current(engine: Engine): Check {
    const schema = engine.schema();
    const procedureVersion = engine.procedures.version;
    if (this.last?.schema === schema && this.last.procedureVersion === procedureVersion) return this.last;
    const { statements, diagnostics, parameters } = engine.checker.typecheck(this.text, this.options);
    this.last = { schema, procedureVersion, statements: orThrow(statements, diagnostics), diagnostics, parameters };
    return this.last;
  }
}
