import type { Problem } from "@minigql/diagnostics";
import { type AttributeType, ElementFault, type ElementTable, type Vector } from "@minigql/graph/internal";
import type { Cell } from "../cells/cell.js";
import { CellList } from "../cells/cell-list.js";
import { guess, readAs, type TextHints } from "../cells/column-type.js";

export interface TextAttributeOptions extends TextHints {
  /** The type that the schema declares for one element, if it declares the attribute anywhere. */
  readonly declaredType?: (id: number) => AttributeType | undefined;
  readonly warn: (problem: Problem, id: number) => void;
}

/** A declaration wins over the file's type, unless it says less or would make text of a list. */
function prevailing(given: AttributeType | undefined, declared: AttributeType | undefined): AttributeType | undefined {
  if (!given || !declared) return given ?? declared;
  const item = declared.kind === "list" ? declared.element : declared;
  return item.kind === "any" || (given.kind === "list" && declared.kind !== "list") ? given : declared;
}

/** An attribute that a file gives as text. It collects the cells, then finds their type and stores them. */
export class TextAttribute {
  /** The elements of one file may fall under several declarations, or none. */
  private readonly byType = new Map<AttributeType | undefined, CellList>();
  private currentType?: AttributeType;
  private current?: CellList;

  constructor(
    private readonly table: ElementTable,
    private readonly name: string,
    private readonly options: TextAttributeOptions,
  ) {}

  /** Ids must ascend. An empty cell leaves the attribute unset. */
  set(id: number, cell: Cell): void {
    if (cell === "") return;
    const type = this.options.declaredType
      ? prevailing(this.options.type, this.options.declaredType(id))
      : this.options.type;
    if (!this.current || type !== this.currentType) {
      this.current = this.byType.get(type) ?? new CellList(id);
      this.currentType = type;
      this.byType.set(type, this.current);
    }
    this.current.set(id, cell);
  }

  store(): void {
    for (const [given, cells] of this.byType) {
      const type = given?.kind === "any" ? undefined : given;
      this.table.column(this.name).load(cells.firstId, this.vectorOf(cells, type));
    }
  }

  private vectorOf(cells: CellList, type: AttributeType | undefined): Vector {
    if (cells.texts.length === 0 && (!type || type.kind === "int")) return cells.asInts();
    cells.spellOut();
    const { name, options } = this;
    const { values, problem } = type ? readAs(name, cells.texts, type, options) : guess(name, cells.texts, options);
    if (problem && type) throw new ElementFault(problem, this.table.kind, cells.holderOf(problem.at));
    if (problem) options.warn(problem, cells.holderOf(problem.at));
    return cells.asValues(values);
  }
}
