import { Fault } from "@minigql/diagnostics";
import type { AttributeType, Value } from "@minigql/graph";
import { type Cell, memoized } from "../cells/cell.js";
import { guess, misfit, readAs, type TextHints } from "../cells/column-type.js";
import { guessedReadings, isPlainlyNumeric, type Reading, typedReadings } from "../cells/readings.js";
import { inputError, type Place, type Warn } from "../faults.js";

/** So many texts are kept whatever they are, for the warnings that go by how a column starts. */
const FIRST_TEXTS = 64;
const MOST_REMEMBERED = 1 << 14;
const CHANGED = { code: "DamagedFile", message: "the file has changed while it was being read" };

interface Contest {
  /** Those that fit every text so far. */
  rivals: readonly Reading[];
  hasDisagreed?: boolean;
}

/** Finds the type of a column without holding it. It keeps the texts that rule a reading out, and judges by those. */
export class ColumnSurvey {
  private readonly type?: AttributeType;
  private readonly texts: string[] = [];
  private readonly places: Place[] = [];
  private readonly seen = new Set<Cell>();
  /** Of the whole numbers seen. All of one length are read alike. */
  private readonly lengths = new Set<number>();
  private contests: Contest[];
  private hasNumber = false;

  constructor(
    readonly name: string,
    private readonly hints: TextHints = {},
  ) {
    const { type, decimalComma = false } = hints;
    this.type = type?.kind === "any" ? undefined : type;
    const readings = this.type ? typedReadings(this.type, decimalComma) : guessedReadings(["0"], decimalComma);
    this.contests = type?.kind === "string" ? [] : readings.map((rivals) => ({ rivals }));
  }

  get isEmpty(): boolean {
    return this.texts.length === 0;
  }

  see(cell: Cell, file: string, line: number): void {
    const isEarly = this.texts.length < FIRST_TEXTS;
    if (cell === "" || (!isEarly && (this.contests.length === 0 || this.isLikeOthers(cell)))) return;
    if (this.seen.has(cell)) return;
    if (this.seen.size < MOST_REMEMBERED) this.seen.add(cell);
    const text = String(cell);
    if (!this.isTelling(text.trim()) && !isEarly) return;
    this.texts.push(text);
    this.places.push({ file, line });
  }

  /** Gives the function that makes the column's cells values. */
  conclude(warn: Warn): (cell: Cell) => Value {
    const { name, texts, type, hints } = this;
    const { read, problem } = type ? readAs(name, texts, type, hints) : guess(name, texts, hints);
    if (problem && type) throw inputError(problem, this.places[problem.at]);
    if (problem) warn(problem, this.places[problem.at]);
    if (!read) return (cell) => (cell === "" ? null : String(cell));
    return memoized((cell) => {
      const text = String(cell).trim();
      const value = text === "" ? null : read(text);
      if (value !== undefined) return value;
      const { code, message } = type ? misfit(name, type, text) : CHANGED;
      throw new Fault(code, message);
    });
  }

  private isLikeOthers(cell: Cell): boolean {
    if (typeof cell !== "number") return false;
    const { size } = this.lengths;
    return this.lengths.add(String(cell).length).size === size;
  }

  private isTelling(text: string): boolean {
    if (text === "") return false;
    let isTelling = !this.hasNumber && isPlainlyNumeric(text);
    this.hasNumber ||= isTelling;
    for (const contest of this.contests) {
      const values = contest.rivals.map((read) => read(text));
      if (values.includes(undefined)) contest.rivals = contest.rivals.filter((_, at) => values[at] !== undefined);
      else if (values.length > 1 && !contest.hasDisagreed && String(values[0]) !== String(values[1]))
        contest.hasDisagreed = true;
      else continue;
      isTelling = true;
    }
    if (isTelling) this.contests = this.contests.filter(({ rivals }) => rivals.length > 0);
    return isTelling;
  }
}
