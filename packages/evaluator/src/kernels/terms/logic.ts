import { firstInts, isNullAt, NONE, shortLivedInts } from "@minigql/graph/internal";
import type { TermOf } from "@minigql/typechecker/internal";
import { rowNumbers } from "../../batches/batch.js";
import { mapValues, truthsOf } from "../../batches/vectors.js";
import type { Context } from "../../runtime/context.js";
import { signed } from "../../values/arithmetic.js";
import { compileArgs, type Kernel } from "../kernel.js";

export function unaryKernel(term: TermOf<"unary">, context: Context): Kernel {
  const { operator } = term;
  const [operand] = compileArgs(term, context);
  if (operator === "+" || operator === "-")
    return (batch) => mapValues(operand(batch), (value) => signed(operator, value));
  return (batch) => {
    const values = operand(batch);
    const data = shortLivedInts(batch.size);
    if (operator === "not") {
      const truths = truthsOf(values, "`not`");
      for (let row = 0; row < data.length; row++) data[row] = truths[row] === NONE ? NONE : 1 - truths[row];
      return { kind: "bool", data };
    }
    for (let row = 0; row < data.length; row++) data[row] = isNullAt(values, row) === (operator === "is null") ? 1 : 0;
    return { kind: "bool", data };
  };
}

/** Each operand is worked out only for the rows that the earlier ones left open. */
export function logicalKernel(term: TermOf<"logical">, context: Context): Kernel {
  const { operator } = term;
  const operands = compileArgs(term, context);
  const decisive = { and: 0, or: 1, xor: undefined }[operator];
  return (batch) => {
    const data = shortLivedInts(batch.size).fill(operator === "and" ? 1 : 0);
    let open = rowNumbers(batch.size);
    for (let next = 0; next < operands.length && open.length > 0; next++) {
      const truths = truthsOf(operands[next](batch.keep(open)), `\`${operator}\``);
      const stillOpen = shortLivedInts(open.length);
      let count = 0;
      for (let at = 0; at < open.length; at++) {
        const row = open[at];
        if (truths[at] === decisive || truths[at] === NONE) data[row] = truths[at];
        else if (operator === "xor" && data[row] !== NONE) data[row] ^= truths[at];
        if (truths[at] !== decisive) stillOpen[count++] = row;
      }
      open = firstInts(stillOpen, count);
    }
    return { kind: "bool", data };
  };
}
