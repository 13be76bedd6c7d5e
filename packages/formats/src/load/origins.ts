import { IntList } from "@minigql/graph/internal";

/** The line of each element that one file added. Only the places where ids and lines fall out of step are kept. */
export class Origins {
  private readonly ids = new IntList();
  private readonly lines = new IntList();
  private lastId = -1;
  private lastLine = 0;

  constructor(readonly file: string) {}

  /** Ids must follow each other. */
  note(id: number, line: number): void {
    if (this.lastId < 0 || line !== this.lastLine + 1) {
      this.ids.push(id);
      this.lines.push(line);
    }
    this.lastId = id;
    this.lastLine = line;
  }

  lineOf(id: number): number | undefined {
    const run = id > this.lastId ? -1 : this.ids.view().findLastIndex((first) => first <= id);
    return run < 0 ? undefined : this.lines.data[run] + id - this.ids.data[run];
  }
}
