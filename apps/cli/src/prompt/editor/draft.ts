import { charactersOf } from "./characters.js";

/** No character is made of more code units than this. */
const LONGEST_CHARACTER = 64;
const WORD_PART = /[\p{L}\p{M}\p{N}_]/u;

/** How many code units there are up to the far end of the first word among these characters. */
function wordLength(characters: readonly string[], isPart: (character: string) => boolean): number {
  const start = characters.findIndex(isPart);
  const end = characters.findIndex((character, at) => start >= 0 && at > start && !isPart(character));
  return characters.slice(0, end < 0 ? undefined : end).join("").length;
}

/** The text that is being edited, on either side of the cursor. Its getters give places to move or cut to. */
export class Draft {
  before = "";
  after = "";

  get text(): string {
    return this.before + this.after;
  }

  get cursor(): number {
    return this.before.length;
  }

  get left(): number {
    return this.cursor - (charactersOf(this.before.slice(-LONGEST_CHARACTER)).at(-1)?.length ?? 0);
  }

  get right(): number {
    return this.cursor + (charactersOf(this.after.slice(0, LONGEST_CHARACTER))[0]?.length ?? 0);
  }

  get wordLeft(): number {
    return this.cursor - wordLength(charactersOf(this.before).reverse(), (character) => WORD_PART.test(character));
  }

  get wordRight(): number {
    return this.cursor + wordLength(charactersOf(this.after), (character) => WORD_PART.test(character));
  }

  get spaceLeft(): number {
    return this.cursor - wordLength(charactersOf(this.before).reverse(), (character) => /\S/.test(character));
  }

  get lineStart(): number {
    return this.before.lastIndexOf("\n") + 1;
  }

  get lineEnd(): number {
    return this.cursor + `${this.after}\n`.indexOf("\n");
  }

  /** The same column of the line above, if there is one. */
  get above(): number | undefined {
    const { lineStart } = this;
    return lineStart === 0 ? undefined : this.inLineAt(this.before.slice(0, lineStart - 1).lastIndexOf("\n") + 1);
  }

  get below(): number | undefined {
    return this.after.includes("\n") ? this.inLineAt(this.lineEnd + 1) : undefined;
  }

  set(text: string, cursor = text.length): void {
    this.before = text.slice(0, cursor);
    this.after = text.slice(cursor);
  }

  moveTo(place: number): void {
    this.set(this.text, place);
  }

  insert(text: string): void {
    this.before += text;
  }

  /** Removes and gives what lies between the cursor and a place. */
  cutTo(place: number): string {
    const { text, cursor } = this;
    const [start, end] = [Math.min(place, cursor), Math.max(place, cursor)];
    this.set(text.slice(0, start) + text.slice(end), start);
    return text.slice(start, end);
  }

  private inLineAt(start: number): number {
    const column = charactersOf(this.before.slice(this.lineStart)).length;
    const [line] = this.text.slice(start).split("\n", 1);
    return start + charactersOf(line).slice(0, column).join("").length;
  }
}
