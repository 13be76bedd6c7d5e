// The instructions that join each row with rows made of it.
import { unsupported } from "../refusal.js";
import { across, describe, given, merged, relocated, soleLane } from "../sql/lanes.js";
import { indented, type Select } from "../sql/select.js";
import { unnest } from "../terms/items.js";
import { listOf } from "../terms/lists.js";
import { compileTerm } from "../terms/term.js";
import { compileBlock, type InstructionOf, type Outlook } from "./block.js";

export function unwind({ list, item }: InstructionOf<"Unwind">, rows: Select): Select {
  const select = rows.isUnit ? rows : rows.numbered();
  const [value, mayFail] = select.compilation.watch(() => compileTerm(list, select));
  const lists = across([value], (lane) => {
    if (lane.kind === "boxed" || lane.kind === "distance") throw unsupported(`unwinding ${describe(lane)}`);
    if (lane.kind === "list") return lane;
    const single = listOf([[lane]]);
    return { ...single, sql: given([lane], single.sql) };
  });
  const items = soleLane(lists, "a list to unwind") ?? listOf([]);
  const sql = mayFail ? select.guarded(items.sql) : () => items.sql;
  select.bind(item, unnest([items], select, () => [sql()])[0]);
  return select;
}

export function apply(
  { body, outputs, optional }: InstructionOf<"Apply">,
  select: Select,
  outlook: Outlook,
): undefined {
  const inner = compileBlock(body, select.lateral(), outlook.ignoresRepeats());
  for (const output of outputs) {
    const [lanes, mayFail] = select.compilation.watch(() => inner.lookup(output));
    const outside = lanes.map((lane) => ({ ...relocated(lane, inner.export), isPresent: lane.isPresent && !optional }));
    select.bind(output, outside, mayFail);
  }
  if (select.isUnit && inner.isOrdered)
    select.order = inner.order.map((term) => ({ ...term, sql: inner.export(term.sql) }));
  else select.multiply();
  select.join(() => `LATERAL ${inner.printAsTable(true)}`, optional);
}

export function union({ branches, outputs }: InstructionOf<"Union">, select: Select, outlook: Outlook): undefined {
  const { compilation } = select;
  const alias = compilation.alias("b");
  const bodies = branches.map(({ body }) => compileBlock(body, select.lateral(), outlook.ignoresRepeats()));
  const columns: string[][] = [];
  const column = (sqls: readonly string[]): string =>
    `${alias}.c${columns.push(sqls.map((sql, branch) => bodies[branch].export(sql)))}`;
  for (const [place, output] of outputs.entries()) {
    const [values, mayFail] = compilation.watch(() =>
      bodies.map((body, at) => body.lookup(branches[at].columns[place])),
    );
    select.bind(output, merged(values, column), mayFail);
  }
  select.multiply();
  select.join(() => {
    const arms = bodies.map((body, branch) => {
      const list = columns.map((sqls, at) => `${sqls[branch]} AS c${at + 1}`).join(", ");
      return `SELECT ${list} FROM ${body.printAsTable(true)}`;
    });
    return `LATERAL ${indented(arms.join("\nUNION ALL\n"))} ${alias}`;
  });
}
