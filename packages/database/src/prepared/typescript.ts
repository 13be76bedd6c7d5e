import { type NodeType, type RelationType, type Schema, typeIdentity } from "@minigql/graph/internal";
import { type Type, type TypedStatement, writes } from "@minigql/typechecker/internal";
import { match, P } from "ts-pattern";

type Side = "parameter" | "result";
type ElementType = Type & { kind: "node" | "edge" };

const LIBRARY = 'import("minigql")';

function member(name: string, type: string, optional = false): string {
  // `JSON.stringify` leaves two characters that end a line of TypeScript.
  const quoted = JSON.stringify(name).replace(/[\u2028\u2029]/g, (end) => `\\u${end.charCodeAt(0).toString(16)}`);
  return `${/^[a-z_]\w*$/i.test(name) ? name : quoted}${optional ? "?" : ""}: ${type};`;
}

/** `{}` would take any value. */
function object(members: readonly string[], whenEmpty = "Record<never, never>"): string {
  return members.length === 0 ? whenEmpty : `{\n${members.join("\n").replace(/^/gm, "  ")}\n}`;
}

function union(types: readonly string[]): string {
  return [...new Set(types)].join(" | ");
}

class TypeScriptPrinter {
  private readonly elementTypes: readonly (NodeType | RelationType)[];
  private readonly isWriting: boolean;

  constructor(schema: Schema, statements: readonly TypedStatement[]) {
    const known = new Map<string, NodeType | RelationType>();
    for (const { nodeTypes, relationTypes } of [schema, ...statements.map(({ declarations }) => declarations)]) {
      for (const type of [...nodeTypes, ...relationTypes]) {
        const stored = known.get(typeIdentity(type))?.attributes ?? [];
        const isSet = (name: string): boolean =>
          stored.some((old) => old.name === name && !old.optional && !old.hasGaps);
        const own = known.has(typeIdentity(type))
          ? type.attributes.map((attribute) => ({ ...attribute, hasGaps: !isSet(attribute.name) }))
          : type.attributes;
        const others = stored.filter((old) => !own.some(({ name }) => name === old.name));
        known.set(typeIdentity(type), { ...type, attributes: [...own, ...others] });
      }
    }
    this.elementTypes = [...known.values()];
    this.isWriting = statements.some(({ instructions }) => writes(instructions));
  }

  type(type: Type, side: Side): string {
    return this.shape(type, side) + (type.nullable ? " | null" : "");
  }

  private shape(type: Type, side: Side): string {
    const isResult = side === "result";
    const anything = isResult ? `${LIBRARY}.ResultValue` : "unknown";
    const temporal = `${LIBRARY}.TemporalValue`;
    return match(type)
      .with({ kind: P.union("any", "invalid") }, () => anything)
      .with({ kind: P.union("null", "never", "string") }, ({ kind }) => kind)
      .with({ kind: "bool" }, () => "boolean")
      .with({ kind: "float" }, () => "number")
      .with({ kind: P.union("int", "number") }, () => "number | bigint")
      .with({ kind: "datetime" }, () => (isResult ? temporal : `${temporal} | Date`))
      .with({ kind: P.union("date", "localtime", "time", "localdatetime", "duration") }, () => temporal)
      .with({ kind: "list" }, ({ element }) => `${isResult ? "Array" : "ReadonlyArray"}<${this.type(element, side)}>`)
      .with({ kind: "map" }, ({ fields, values }) =>
        fields
          ? object(Array.from(fields, ([name, field]) => member(name, this.type(field, side))))
          : `Record<string, ${values ? this.type(values, side) : anything}>`,
      )
      .with({ kind: P.union("node", "edge") }, (element) => this.element(element))
      .with({ kind: "path" }, ({ node, edge }) =>
        object([
          member("nodes", `ReadonlyArray<${this.type(node, side)}>`),
          member("edges", `ReadonlyArray<${this.type(edge, side)}>`),
        ]),
      )
      .exhaustive();
  }

  private element({ kind, labels = [], joins }: ElementType): string {
    const untyped = `${LIBRARY}.${kind === "node" ? "Node" : "Edge"}`;
    const isOfKind = (type: NodeType | RelationType): boolean =>
      "source" in type
        ? kind === "edge" &&
          (joins?.some(({ source, target }) => source === type.source && target === type.target) ?? true)
        : kind === "node";
    const types = this.elementTypes.filter((type) => labels.includes(type.label) && isOfKind(type));
    const isKnown = types.length > 0 && labels.every((label) => types.some((type) => type.label === label));
    // A program that writes can widen an inferred type.
    if (!isKnown || (this.isWriting && types.some((type) => !type.declared))) return untyped;
    const properties = union(types.map((type) => this.properties(type)));
    return `Omit<${untyped}, "properties"> & ${object([member("properties", properties)])}`;
  }

  /** An unset attribute is absent, and a program that writes can leave any unset. */
  private properties({ attributes }: NodeType): string {
    return object(
      attributes.map(({ name, type, optional, hasGaps }) =>
        member(name, this.type(type, "result"), optional || hasGaps || this.isWriting),
      ),
    );
  }
}

/** The type argument for `prepare`, as TypeScript. */
export function printTypeScript(
  statements: readonly TypedStatement[],
  parameters: ReadonlyMap<string, Type>,
  schema: Schema,
): string {
  const printer = new TypeScriptPrinter(schema, statements);
  const columns = statements.at(-1)?.columns ?? [];
  const params = Array.from(parameters, ([name, type]) => member(name, printer.type(type, "parameter")));
  const record = columns.map(({ name, variable }) => member(name, printer.type(variable.type, "result")));
  return object([member("params", object(params, "Record<string, never>")), member("record", object(record))]);
}
