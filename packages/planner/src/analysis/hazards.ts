import {
  FUNCTIONS,
  type FunctionName,
  someTerm,
  type Term,
  type TypedInstruction,
  termsOf,
} from "@minigql/typechecker/internal";

/** They succeed on all arguments of the right type. */
const TOTAL_FUNCTIONS: readonly FunctionName[] = [
  "id",
  "length",
  "size",
  "nodes",
  "relationships",
  "type",
  "toLower",
  "toUpper",
];
const TOTAL_OPERATORS: readonly string[] = ["=", "<>", "<", "<=", ">", ">=", "starts with", "ends with", "contains"];

/** Whether it can give another value when it is worked out again for the same row. */
export function isVolatile(term: Term): boolean {
  return someTerm(term, (part) =>
    part.kind === "call" ? !!FUNCTIONS[part.name].volatile : part.kind === "subquery" && part.volatile,
  );
}

/** Tells which conditions can raise an error, and so must not see rows that the naive order would have dropped. */
export class Hazards {
  /** Set once the statement may have deleted something, as reading a deleted element fails. */
  afterDelete = false;

  conditionCanFail(condition: Term): boolean {
    return condition.type.kind !== "bool" || this.canFail(condition);
  }

  private canFail(term: Term): boolean {
    return someTerm(term, (part) => this.failsItself(part));
  }

  private failsItself(term: Term): boolean {
    const kinds = term.args.map((arg) => arg.type.kind);
    switch (term.kind) {
      case "constant":
      case "parameter":
      case "variable":
      case "list":
      case "map":
      case "path":
      case "distinctEdges":
      case "distinctNodes":
        return false;
      case "attribute":
        return kinds[0] === "node" || kinds[0] === "edge"
          ? this.afterDelete || term.whenUnset === "error"
          : kinds[0] === "any";
      case "hasLabels":
        return kinds[0] === "any";
      case "call":
        return !TOTAL_FUNCTIONS.includes(term.name) || kinds.includes("any");
      case "unary":
        return term.operator === "not" ? kinds[0] !== "bool" : !term.operator.startsWith("is");
      case "logical":
        return kinds.some((kind) => kind !== "bool");
      case "chain":
        return term.operators.some((operator, at) =>
          operator === "in" ? kinds[at + 1] !== "list" : !TOTAL_OPERATORS.includes(operator),
        );
      case "subquery":
        return term.body.some((instruction) => this.instructionCanFail(instruction));
      default:
        return true;
    }
  }

  instructionCanFail(instruction: TypedInstruction): boolean {
    if (instruction.kind === "Where") return this.conditionCanFail(instruction.condition);
    if (instruction.kind === "Bind") return this.canFail(instruction.value);
    if (instruction.kind !== "MatchPath") return instruction.kind !== "MatchNode" && instruction.kind !== "MatchEdge";
    return (
      instruction.goal === "cheapest" || termsOf(instruction).some((condition) => this.conditionCanFail(condition))
    );
  }
}
