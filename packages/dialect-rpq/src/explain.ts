import type { LaterStage } from "@minigql/dialect/internal";
import { match } from "ts-pattern";
import type { Findings } from "./checks/checker.js";
import { spellShape, UNKNOWN } from "./checks/shape.js";
import { spell, spellPattern, spellStatement } from "./syntax/spell.js";
import type { Chain, Expression, Script, Statement } from "./syntax/tree.js";

type Shapes = Findings["shapes"];
type Step = readonly [title: string, inputs: readonly Expression[]];

/** By operator and the kind of its result. */
const STEPS: Readonly<Record<string, string>> = {
  "& Bool": "And",
  "& Set": "Common items",
  "& Graph": "Intersection, not built until its vertices or edges are needed",
  "| Bool": "Or",
  "| Set": "Merge",
  "| Graph": "Union",
  ". Graph": "Concatenation",
  "in Bool": "Binary search",
};

function headOf(statement: Statement): string {
  return statement.kind === "bind" ? statement.name : "print";
}

function chainStep(chain: Chain, shapes: Shapes): Step {
  const kinds = shapes.get(chain)?.kinds.join();
  return [STEPS[`${chain.operator} ${kinds}`] ?? `${chain.operator}, by the kinds of its operands`, chain.operands];
}

function stepOf(expression: Expression, shapes: Shapes): Step {
  return match(expression)
    .returnType<Step>()
    .with({ kind: "literal" }, { kind: "variable" }, { kind: "range" }, () => [spell(expression), []])
    .with({ kind: "tuple" }, ({ items }) => ["Tuple", items])
    .with({ kind: "set" }, ({ items }) => ["Set", items])
    .with({ kind: "chain" }, (chain) => chainStep(chain, shapes))
    .with({ kind: "repeat" }, ({ operator, times, operand }) => [
      `${operator === "not" ? "Not" : "Star"}${times > 1 ? `, ${times} times` : ""}`,
      [operand],
    ])
    .with({ kind: "call" }, ({ name, args }) => [
      name === "get_reachable" ? "Product search from each start" : name,
      args,
    ])
    .with({ kind: "function" }, ({ pattern, body }) => [`Function of ${spellPattern(pattern)}`, [body]])
    .exhaustive();
}

function planLines(expression: Expression, shapes: Shapes, indent: string): string[] {
  const [title, inputs] = stepOf(expression, shapes);
  return [indent + title].concat(inputs.flatMap((input) => planLines(input, shapes, `${indent}  `)));
}

export function explainStage({ statements }: Script, stage: LaterStage, shapes: Shapes): string {
  const linesOf = (statement: Statement): string[] =>
    match(stage)
      .with("instructions", () => [spellStatement(statement)])
      .with("types", () => [`${headOf(statement)}: ${spellShape(shapes.get(statement.operand) ?? UNKNOWN)}`])
      .with("plan", () => [`${headOf(statement)}:`].concat(planLines(statement.operand, shapes, "  ")))
      .exhaustive();
  return statements.flatMap(linesOf).join("\n");
}
