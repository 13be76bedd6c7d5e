import type { GivenFile } from "../protocol.js";

/** The files that a program can name. A later one takes the place of an earlier one with its name. */
export class NamedFiles {
  private readonly byName = new Map<string, GivenFile>();
  private readonly byNameInFolder = new Map<string, GivenFile>();

  /** A program that came in a folder names the files beside it without that folder, so both names lead to them. */
  add(files: readonly GivenFile[]): void {
    for (const file of files) {
      this.byName.set(file.name, file);
      const name = file.name.slice(file.name.indexOf("/") + 1);
      this.byNameInFolder.set(name, { ...file, name });
    }
  }

  list(): GivenFile[] {
    const others = [...this.byNameInFolder.values()].filter(({ name }) => !this.byName.has(name));
    return [...this.byName.values(), ...others];
  }
}
