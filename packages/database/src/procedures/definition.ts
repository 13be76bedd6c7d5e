import { SCALAR_KINDS } from "@minigql/graph/internal";
import type { Field, Type } from "@minigql/typechecker/internal";
import { inputError } from "../api/input-error.js";

export interface ProcedureField {
  readonly name: string;
  /** `any`, `bool`, `int`, `float`, `number`, `string`, `map`, `node`, `edge`, `path`, a temporal type, `[T]` or `T?`. */
  readonly type: string;
}

export type ProcedureRows = Iterable<readonly unknown[]>;

export interface ProcedureDefinition {
  /** As a query writes it, such as `text.words`. */
  readonly name: string;
  readonly inputs?: readonly ProcedureField[];
  readonly outputs?: readonly ProcedureField[];
  /** Gives a row of outputs for each result. It must not use the database that calls it, which is waiting for it. */
  call(...args: unknown[]): ProcedureRows | Promise<ProcedureRows> | void | Promise<void>;
}

const KINDS = [...SCALAR_KINDS, "any", "number", "map", "node", "edge", "path"] as const;

/** The type with null allowed, in its lists too. */
export function withNulls(type: Type): Type {
  if (type.kind === "any") return type;
  return { ...type, ...(type.kind === "list" && { element: withNulls(type.element) }), nullable: true };
}

function typeNamed(name: string): Type | undefined {
  const shape = shapeNamed(name.replace(/\?$/, ""));
  return shape && shape.kind !== "any" && name.endsWith("?") ? { ...shape, nullable: true } : shape;
}

function shapeNamed(name: string): Type | undefined {
  const inner = name === "list" ? "any" : /^\[(.*)\]$/.exec(name)?.[1];
  if (inner !== undefined) {
    const element = typeNamed(inner);
    return element && { kind: "list", element };
  }
  const kind = KINDS.find((known) => known === (name === "boolean" ? "bool" : name));
  return kind === "path"
    ? { kind, node: { kind: "node" }, edge: { kind: "edge" }, cost: { kind: "any" } }
    : kind && { kind };
}

export function fieldsOf(procedure: string, fields: readonly ProcedureField[] = []): Field[] {
  if (!Array.isArray(fields))
    throw inputError("InvalidArgument", `the inputs and outputs of \`${procedure}\` must be arrays`);
  return fields.map((field) => {
    const type = typeof field?.name === "string" ? typeNamed(String(field.type)) : undefined;
    if (type) return { name: field.name, type };
    throw inputError(
      "InvalidArgument",
      `each field of \`${procedure}\` needs a name and a type`,
      `the types are ${KINDS.join(", ")}, [T] and T?`,
    );
  });
}
