import type { Schema } from "@minigql/graph";
import type { NormalProgram } from "@minigql/normalizer";
import {
  type Checked,
  type Environment,
  inferTypes,
  printType,
  typecheck,
  typeOfValue,
} from "@minigql/typechecker/internal";
import type { Shared } from "../api/options.js";
import { isStrictlyTyped } from "../languages/dialects.js";
import type { ProcedureRegistry } from "../procedures/registry.js";
import type { ParameterValues } from "../values/from-javascript.js";
import { FrontEnd } from "./front-end.js";

interface Check {
  readonly schema: Schema;
  /** Spells out all that the check depends on besides the schema. */
  readonly conditions: string;
  readonly checked: Checked;
}

/** Takes a text as far as typed instructions, and keeps the last check of each program that is still in use. */
export class Checker {
  readonly frontEnd: FrontEnd = new FrontEnd();
  private readonly checks = new WeakMap<NormalProgram, Check>();

  constructor(
    private readonly schema: () => Schema,
    private readonly procedures: ProcedureRegistry,
  ) {}

  /** The statements to run. Without values, a parameter has the type that its uses ask for, or in Cypher `any`. */
  typecheck(text: string, options: Shared, parameters?: ParameterValues): Checked {
    if (!parameters && isStrictlyTyped(options.dialect)) return this.inferTypes(text, options);
    const program = this.frontEnd.instructions(text, options.dialect);
    const isTyped = isStrictlyTyped(options.dialect);
    let conditions = `${this.procedures.version} ${!!options.strict} ${!!parameters}`;
    for (const [name, value] of parameters ?? [])
      conditions += ` ${name.length}:${name} ${isTyped ? printType(typeOfValue(value)) : ""}`;
    const [schema, last] = [this.schema(), this.checks.get(program)];
    if (last?.schema === schema && last.conditions === conditions) return last.checked;
    const checked = typecheck(program, { ...this.environment(options), parameters });
    this.checks.set(program, { schema, conditions, checked });
    return checked;
  }

  /** Checks the statements from one on, against the graph as it is now. */
  typecheckFrom(first: number, text: string, options: Shared, parameters: ParameterValues): Checked {
    const program = this.frontEnd.instructions(text, options.dialect);
    const statements = program.statements.slice(first);
    return typecheck({ ...program, statements }, { ...this.environment(options), parameters });
  }

  /** The most that is known of a program's types. In Cypher it describes the program, and is not what runs. */
  inferTypes(text: string, options: Shared): Checked {
    return inferTypes(this.frontEnd.instructions(text, options.dialect), this.environment(options));
  }

  private environment(options: Shared): Environment {
    return { schema: this.schema(), procedures: this.procedures.forQuery(options), strict: options.strict };
  }
}
