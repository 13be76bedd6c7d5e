import { intersection } from "../machines/intersection.js";
import { labelSet, type Machine } from "../machines/machine.js";
import { concatenation, star, union } from "../machines/regular.js";
import type { BinaryOperator, UnaryOperator } from "../syntax/tree.js";
import { type Eventually, kindOf, type Value } from "../value.js";
import type { Item, ItemSet } from "../values/item.js";
import { common, has, merged } from "../values/sets.js";
import { graphOf, type Run } from "./run.js";

// These get operands whose kinds have been checked.

async function joined(join: (parts: Machine[]) => Machine, operands: readonly Value[], run: Run): Promise<Value> {
  const parts: Machine[] = [];
  for (const operand of operands) parts.push(await run.machineOf(operand));
  return join(parts);
}

async function intersected(operands: readonly Value[], run: Run): Promise<Value> {
  const setOf = async (value: Value): Promise<ItemSet> =>
    kindOf(value) === "Set" ? (value as ItemSet) : labelSet(await run.machineOf(value));
  let [left] = operands;
  for (const right of operands.slice(1)) {
    const hasSet = kindOf(left) === "Set" || kindOf(right) === "Set";
    left = hasSet ? common(await setOf(left), await setOf(right)) : intersection(graphOf(left), graphOf(right));
    if (run.clock.check()) await run.clock.pause();
  }
  return left;
}

async function mergedAll([first, ...rest]: readonly ItemSet[], { clock }: Run): Promise<Value> {
  let all = first;
  for (const set of rest) {
    all = merged(all, set);
    if (clock.check()) await clock.pause();
  }
  return all;
}

export const BINARY: Readonly<Record<BinaryOperator, (operands: readonly Value[], run: Run) => Eventually<Value>>> = {
  in: ([item, set]) => has(set as ItemSet, item as Item),
  ".": (operands, run) => joined(concatenation, operands, run),
  "&": (operands, run) => (typeof operands[0] === "boolean" ? !operands.includes(false) : intersected(operands, run)),
  "|"(operands, run) {
    if (typeof operands[0] === "boolean") return operands.includes(true);
    return kindOf(operands[0]) === "Set" ? mergedAll(operands as ItemSet[], run) : joined(union, operands, run);
  },
};

export const UNARY: Readonly<Record<UnaryOperator, (operand: Value, times: number, run: Run) => Eventually<Value>>> = {
  not: (operand, times) => (times % 2 === 0 ? operand : !operand),
  async "*"(operand, times, run) {
    let machine = await run.machineOf(operand);
    for (let done = 0; done < times; done++) {
      machine = star(machine);
      if (run.clock.check()) await run.clock.pause();
    }
    return machine;
  },
};
