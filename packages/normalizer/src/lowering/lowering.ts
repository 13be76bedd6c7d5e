import { type Diagnostic, diagnose, type Problem, type Span } from "@minigql/diagnostics";
import type { DialectRules, Expression, Name } from "@minigql/parser/internal";
import type { Instruction, VariableName } from "../instructions.js";

/** What all the blocks of one statement share. */
export class Lowering {
  private hiddenCount = 0;

  constructor(
    readonly rules: DialectRules,
    private readonly diagnostics: Diagnostic[],
  ) {}

  report(span: Span, problem: Problem): void {
    this.diagnostics.push(diagnose("syntax", problem, span));
  }

  hiddenVariable(span: Span): VariableName {
    return { text: `#anon${++this.hiddenCount}`, span, hidden: true };
  }
}

/** A block of instructions in the making. */
export class Emitter {
  readonly instructions: Instruction[] = [];
  /** Variables that surely hold a node here, so that a bare `(v)` needs no instruction. */
  boundNodes: Set<string> = new Set();

  constructor(readonly lowering: Lowering) {}

  emit(instruction: Instruction): void {
    this.instructions.push(instruction);
  }

  /** The instructions that `fill` emits, as a block of their own. */
  block(fill: (inner: Emitter) => void): Instruction[] {
    const inner = new Emitter(this.lowering);
    fill(inner);
    return inner.instructions;
  }
}

export function reference(variable: Name): Expression {
  return { kind: "variable", name: variable.text, span: variable.span };
}
