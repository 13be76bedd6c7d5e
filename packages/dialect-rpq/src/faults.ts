import { type Diagnostic, diagnose, type Fault, type Severity, type Span } from "@minigql/diagnostics";
import { TypeFault } from "./checks/rules.js";
import type { Expression } from "./syntax/tree.js";

/** A fault in an operation at `span`. It points at the operand to blame, if there is one. */
export function diagnoseFault(
  fault: Fault,
  span: Span,
  operands: readonly Expression[] = [],
  severity?: Severity,
): Diagnostic {
  if (fault instanceof TypeFault) return diagnose("type", fault, operands[fault.operand ?? -1]?.span ?? span, severity);
  return diagnose(fault.code.startsWith("File") ? "input" : "runtime", fault, span, severity);
}
