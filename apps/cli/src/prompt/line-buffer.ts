/** Gathers lines into statements. */
export interface Buffer {
  readonly isEmpty: boolean;
  /** The statements that this line completes. */
  add(line: string): string[];
  /** Whatever is left, as a statement. */
  flush(): string[];
}

/** For a language whose statements end with a line: a blank one, or one that `ends` accepts. */
export class LineBuffer implements Buffer {
  private text = "";

  constructor(private readonly ends: (line: string) => boolean) {}

  get isEmpty(): boolean {
    return this.text === "";
  }

  add(line: string): string[] {
    this.text += `${line}\n`;
    return line.trim() === "" || this.ends(line) ? this.flush() : [];
  }

  flush(): string[] {
    const rest = this.text.trim();
    this.text = "";
    return rest === "" ? [] : [rest];
  }
}
