import { Fault } from "@minigql/diagnostics";
import type { Procedure } from "@minigql/evaluator";
import {
  Edge,
  EdgeRef,
  Exporter,
  formatValue,
  type Graph,
  type IntegerMode,
  Node,
  NodeRef,
  type Value,
} from "@minigql/graph";
import { type Field, printType } from "@minigql/typechecker/internal";
import { inputError } from "../api/input-error.js";
import { conform } from "../values/conform.js";
import { fromJavaScript } from "../values/from-javascript.js";
import { fieldsOf, type ProcedureDefinition, withNulls } from "./definition.js";

export function isPromised(result: unknown): result is PromiseLike<unknown> {
  return typeof (result as PromiseLike<unknown> | undefined)?.then === "function";
}

/** A caller's function, with its values checked on the way in and on the way out. */
export class UserProcedure {
  readonly name: string;
  private readonly inputs: readonly Field[];
  private readonly outputs: readonly Field[];

  constructor(private readonly definition: ProcedureDefinition) {
    if (typeof definition?.name !== "string" || typeof definition.call !== "function") {
      throw inputError("InvalidArgument", "a procedure needs a `name` and a function `call`");
    }
    this.name = definition.name;
    this.inputs = fieldsOf(this.name, definition.inputs);
    this.outputs = fieldsOf(this.name, definition.outputs);
  }

  /** `guard` runs the caller's function. Any input may be null, and unless `isStrict` so may any output. */
  forQuery(integers: IntegerMode, isStrict: boolean, guard: (call: () => unknown) => unknown): Procedure {
    const outputs = isStrict ? this.outputs : this.outputs.map(({ name, type }) => ({ name, type: withNulls(type) }));
    const call: Procedure["call"] = (args, graph) => {
      const exporter = new Exporter(graph, integers);
      const values = this.inputs.map((field, at) => exporter.value(this.checked(args[at], field, "expects", true)));
      const finish = (result: unknown): Value[][] => this.rowsOf(result, integers, isStrict, graph);
      try {
        const result = guard(() => this.definition.call(...values));
        return isPromised(result)
          ? Promise.resolve(result)
              .then(finish)
              .catch((error) => this.fail(error))
          : finish(result);
      } catch (error) {
        return this.fail(error);
      }
    };
    return { inputs: this.inputs, outputs, call };
  }

  private fail(error: unknown): never {
    throw new Fault(
      "ProcedureCallFailed",
      `procedure \`${this.name}\` failed: ${error instanceof Error ? error.message : error}`,
    );
  }

  private checked(value: Value, { name, type }: Field, verb: "expects" | "must give", allowsNull: boolean): Value {
    const fitted = conform(value, allowsNull ? withNulls(type) : type);
    if (fitted !== undefined) return fitted;
    throw new Fault(
      "InvalidArgumentType",
      `\`${this.name}\` ${verb} ${printType(type)} as its \`${name}\`, but found ${formatValue(value)}`,
    );
  }

  private rowsOf(result: unknown, integers: IntegerMode, isStrict: boolean, graph: Graph): Value[][] {
    const { outputs } = this;
    if (outputs.length === 0) return [];
    const rows: unknown[] | undefined =
      Symbol.iterator in Object(result) ? [...(result as Iterable<unknown>)] : undefined;
    if (!rows?.every((row): row is unknown[] => Array.isArray(row) && row.length === outputs.length)) {
      throw new Error(`it must give an array of rows, each an array of ${outputs.length}`);
    }
    const convert = (item: unknown, { type }: Field): Value => {
      if (item instanceof Node && graph.nodes.exists(item.id)) return new NodeRef(item.id);
      if (item instanceof Edge && graph.edges.exists(item.id)) return new EdgeRef(item.id);
      return fromJavaScript(item, type.kind === "int" ? "number" : integers);
    };
    return rows.map((row) =>
      outputs.map((field, at) => this.checked(convert(row[at], field), field, "must give", !isStrict)),
    );
  }
}
