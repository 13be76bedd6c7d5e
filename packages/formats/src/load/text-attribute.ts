import type { Problem } from "@minigql/diagnostics";
import {
  type AttributeType,
  ElementFault,
  type ElementTable,
  formatValue,
  printAttributeType,
  type Value,
  type Vector,
} from "@minigql/graph";
import type { Cell } from "../cells/cell.js";
import { CellList } from "../cells/cell-list.js";
import { type Interpretation, interpret } from "../cells/interpret.js";
import { hasTellingPrefix } from "../cells/numbers.js";
import { guessedReadings, type Rivals, typedReadings } from "../cells/readings.js";

const MISSING_MARK = /^\s*(?:n\/?a|#[a-z/0]+[!?]?|null|none|\\n|[-?])\s*$/i;
/** This many different values of one type show what a column was meant to be. */
const TELLING_RUN = 20;

export interface TextHints {
  /** The type that the file gives the attribute. */
  readonly type?: AttributeType;
  /** Whether `1,234` is more likely a fraction than a thousand. */
  readonly decimalComma?: boolean;
}

export interface TextAttributeOptions extends TextHints {
  /** The type that the schema declares for one element, if it declares the attribute anywhere. */
  readonly declaredType?: (id: number) => AttributeType | undefined;
  readonly warn: (problem: Problem, id: number) => void;
}

function describeAmbiguity(text: string, [one, other]: readonly Value[]): string {
  return `${formatValue(text)} may mean ${formatValue(one)} or ${formatValue(other)}`;
}

/** Whether the text at `at` looks like a slip in a column of numbers, dates or bools. */
function isStray(texts: readonly string[], at: number, readings: readonly Rivals[]): boolean {
  if (at >= TELLING_RUN) return true;
  const isMark = MISSING_MARK.test(texts[at]);
  // Digits that no number can hold, as in `007`, are a code and no slip.
  if (!isMark && /^\+?\d+$/.test(texts[at])) return false;
  const others = texts.filter((text) => (isMark ? !MISSING_MARK.test(text) : text !== texts[at]));
  return others.length > (isMark ? 0 : 1) && interpret(others, readings).outcome === "read";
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
    return cells.asValues(type ? this.readAs(type, cells) : this.guess(cells));
  }

  private readAs(type: AttributeType, cells: CellList): readonly Value[] {
    if (type.kind === "string") return cells.texts;
    const readings = typedReadings(type, this.options.decimalComma ?? false);
    const isNumeric = type.kind === "int" || type.kind === "float";
    // What the file calls text does not become a number at the cost of its spelling.
    const code = isNumeric && this.options.type?.kind === "string" ? cells.texts.findIndex(hasTellingPrefix) : -1;
    const found: Interpretation = code < 0 ? interpret(cells.texts, readings) : { outcome: "misfit", at: code };
    if (found.outcome === "read") return found.values;
    const text = cells.texts[found.at];
    const subject = `\`${this.name}\` is declared as ${printAttributeType(type)}, but`;
    const problem: Problem =
      found.outcome === "misfit"
        ? { code: "InvalidValue", message: `${subject} this row has ${formatValue(text)}` }
        : { ...ambiguity(found), message: `${subject} ${describeAmbiguity(text, found.meanings)}` };
    throw new ElementFault(problem, this.table.kind, cells.holderOf(found.at));
  }

  private guess(cells: CellList): readonly Value[] {
    const { texts } = cells;
    const readings = guessedReadings(texts, this.options.decimalComma ?? false);
    const found = interpret(texts, readings);
    if (found.outcome === "read") return found.values;
    const kept = `\`${this.name}\` is kept as text`;
    if (found.outcome === "ambiguous") {
      const message = `${kept}: ${describeAmbiguity(texts[found.at], found.meanings)}`;
      this.options.warn({ ...ambiguity(found), message }, cells.holderOf(found.at));
    } else if (isStray(texts, found.at, readings)) {
      const message = `${kept} because of ${formatValue(texts[found.at])}`;
      const hint = "leave a missing value empty, or give the column the type `string`";
      this.options.warn({ code: "KeptAsText", message, hint }, cells.holderOf(found.at));
    }
    return texts;
  }
}

function ambiguity({ meanings }: Interpretation & { outcome: "ambiguous" }): Omit<Problem, "message"> {
  const isNumber = /^-?[\d.,]+$/.test(String(meanings[0]));
  return { code: "AmbiguousValue", hint: isNumber ? "write numbers as in 1234.5" : "write dates as in 2020-12-31" };
}
