import { type Dirent, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { type Dialect, dialectOf } from "@minigql/database";
import { UsageFault } from "../faults.js";
import { entryAt, unreadable } from "./files.js";

function entriesOf(folder: string): Dirent[] {
  try {
    const entries = readdirSync(folder, { withFileTypes: true });
    return entries.filter(({ name }) => !name.startsWith(".") && name !== "node_modules");
  } catch (error) {
    throw unreadable(folder, error);
  }
}

/** One extension is shared by two dialects, so the text has a say. */
function dialectOfFile(path: string): Dialect | undefined {
  try {
    return dialectOf(path) && dialectOf(path, readFileSync(path, "utf8"));
  } catch (error) {
    throw unreadable(path, error);
  }
}

/** The path itself, or for a folder the programs of these dialects in and below it. Links are not followed. */
export function programsAt(path: string, dialects: readonly (Dialect | undefined)[]): string[] {
  if (!entryAt(path)?.isDirectory()) return [path];
  const programs: string[] = [];
  const folders = [path];
  for (const folder of folders) {
    for (const entry of entriesOf(folder)) {
      const inner = join(folder, entry.name);
      if (entry.isDirectory()) folders.push(inner);
      else if (entry.isFile() && dialects.includes(dialectOfFile(inner))) programs.push(inner);
    }
  }
  if (programs.length > 0) return programs.sort();
  throw new UsageFault("MissingProgram", `\`${path}\` holds no program in ${dialects.join(" or ")}`);
}
