import { didYouMean, Fault } from "@minigql/diagnostics";
import { pathOf } from "./location.js";
import type { Source } from "./source.js";

const MOST_LISTED = 5;

function normalized(path: string): string {
  const steps: string[] = [];
  for (const step of path.split(/[/\\]/)) {
    if (step === ".." && steps.length > 0 && steps.at(-1) !== "..") steps.pop();
    else if (step !== "" && step !== ".") steps.push(step);
  }
  return steps.join("/");
}

function listing(sources: readonly Source[]): string {
  if (sources.length === 0) return "no file has been given";
  const names = sources.slice(0, MOST_LISTED).map(({ name }) => `\`${name}\``);
  return `the files are ${names.join(", ")}${sources.length > MOST_LISTED ? " and more" : ""}`;
}

function notFound(sources: readonly Source[], path: string): Fault {
  const names = sources.map(({ name }) => name);
  const hint = didYouMean(path, names) ?? listing(sources);
  return new Fault("FileNotFound", `cannot read \`${path}\`: there is no such file`, hint);
}

function fileAt(sources: readonly Source[], path: string): Source | undefined {
  const wanted = normalized(path);
  const source = sources.findLast(({ name }) => normalized(name) === wanted);
  return source && { ...source, incidental: false };
}

/** Of files in memory, the one that a query names by a path or a `file:///` URL. A `Fault` if there is none. */
export function sourceAmong(sources: readonly Source[], location: string): Source {
  const path = pathOf(location, listing(sources));
  const source = fileAt(sources, path);
  if (!source) throw notFound(sources, path);
  return source;
}

/** As `sourceAmong`, but a folder stands for the files whose names start with it. */
export function sourcesAmong(sources: readonly Source[], path: string): Source[] {
  const source = fileAt(sources, path);
  if (source) return [source];
  const folder = normalized(path);
  const below = sources.filter(({ name }) => folder === "" || normalized(name).startsWith(`${folder}/`));
  if (below.length === 0) throw notFound(sources, path);
  return below.map((file) => ({ ...file, incidental: true }));
}
