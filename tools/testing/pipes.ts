import { execFileSync } from "node:child_process";
import { symlinkSync } from "node:fs";

/** Ways to put a named pipe at a path. A pipe stands in for a device, which no test may put at risk. */
export const PIPES: readonly (readonly [string, (path: string) => void])[] = [
  ["a pipe", (path) => void execFileSync("mkfifo", [path])],
  [
    "a link to a pipe",
    (path) => {
      execFileSync("mkfifo", [`${path}.pipe`]);
      symlinkSync(`${path}.pipe`, path);
    },
  ],
];
