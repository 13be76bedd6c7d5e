import { PEERS } from "../engines/contenders.js";
import { withDisagreements } from "../measure/agreement.js";
import { type Failure, isFailure, type Reply } from "../measure/engine-process.js";
import type { FileTimes } from "../measure/file.js";
import type { SuiteRun } from "../measure/runs.js";
import { mean } from "../measure/timing.js";
import { figure, type Section } from "./markdown.js";

function problemOf(place: string, reply: Failure | object): string[] {
  return isFailure(reply) ? [`${place} ${reply.failure}: ${reply.detail}`] : [];
}

function cellOf(reply: Reply<"query">): string {
  return isFailure(reply) ? reply.failure : `${figure(reply.warmMs)} (${figure(reply.firstMs)})`;
}

/** Over the ratios that there are, and says so if some are missing. */
function geometricMean(ratios: readonly number[]): string {
  const known = ratios.filter(Number.isFinite);
  const note = known.length < ratios.length ? ` (${known.length} of ${ratios.length})` : "";
  return `**${figure(Math.exp(mean(known.map(Math.log))))}**${note}`;
}

/** The first run is minigql's. */
export function suiteSection(title: string, runs: readonly SuiteRun[]): Section {
  const rivalries = [
    { heading: "÷ faster graph peer", isRival: (at: number) => PEERS[runs[at].engine]?.isGraphDatabase === true },
    { heading: "÷ duckdb", isRival: (at: number) => runs[at].engine === "duckdb" },
  ].filter(({ isRival }) => runs.some((_, at) => isRival(at)));
  const ratiosOf = (amounts: readonly number[]): number[] =>
    rivalries.map(({ isRival }) => {
      const rivals = amounts.filter((amount, at) => isRival(at) && !Number.isNaN(amount));
      return rivals.length > 0 ? amounts[0] / Math.min(...rivals) : Number.NaN;
    });
  const rowOf = (name: string, amountOf: (run: SuiteRun) => number): string[] => {
    const amounts = runs.map(amountOf);
    return [name, ...[...amounts, ...ratiosOf(amounts)].map(figure)];
  };
  const peakOf = (replies: readonly Reply<"load" | "query">[]): number =>
    Math.max(...replies.flatMap((reply) => (isFailure(reply) ? [] : [reply.peakMb])));
  const queries = Object.keys(runs[0].queries).map((name) => {
    const replies = withDisagreements(runs.map((run) => run.queries[name]));
    return { name, replies, ratios: ratiosOf(replies.map((reply) => (isFailure(reply) ? Number.NaN : reply.warmMs))) };
  });
  const means = rivalries.map((_, at) => geometricMean(queries.map(({ ratios }) => ratios[at])));
  return {
    title,
    legend: "Median milliseconds, with the first run in brackets. A ratio below 1 means that minigql takes less.",
    rows: [
      ["Query", ...runs.map(({ engine }) => engine), ...rivalries.map(({ heading }) => heading)],
      ...queries.map(({ name, replies, ratios }) => [`\`${name}\``, ...replies.map(cellOf), ...ratios.map(figure)]),
      ...(means.length > 0 ? [["**Geometric mean**", ...runs.map(() => ""), ...means]] : []),
      rowOf("Load, ms", ({ load }) => (isFailure(load) ? Number.NaN : load.ms)),
      rowOf("Peak memory of the load, MB", ({ load }) => (isFailure(load) ? Number.NaN : load.peakMb)),
      rowOf("Peak memory, MB", (run) =>
        isFailure(run.load) ? Number.NaN : peakOf([run.load, ...Object.values(run.queries)]),
      ),
    ],
    problems: queries.flatMap(({ name, replies }) =>
      replies.flatMap((reply, at) => problemOf(`\`${name}\` on ${runs[at].engine}`, reply)),
    ),
  };
}

export function coldStartSection(times: readonly [engine: string, ms: number][]): Section {
  return {
    title: "cold-start",
    legend: "From starting Node to the first answer on five nodes from CSV.",
    rows: [["Engine", "Median ms"], ...times.map(([engine, ms]) => [engine, figure(ms)])],
    problems: times.filter(([, ms]) => Number.isNaN(ms)).map(([engine]) => `${engine} did not give the answer`),
  };
}

export function writesSection(rounds: number, workloads: readonly [name: string, costs: Reply<"write">][]): Section {
  const cellsOf = (costs: Reply<"write">): string[] => {
    if (isFailure(costs)) return [costs.failure, "", "", "", ""];
    const { tenths, worst } = costs;
    return [tenths[0], tenths[1], tenths[9], tenths[9] / tenths[1], worst].map(figure);
  };
  return {
    title: "writes",
    legend: `Mean microseconds a statement in minigql, over ${figure(rounds)} rounds. The first tenth includes the warm-up.`,
    rows: [
      ["Workload", "First tenth", "Second tenth", "Last tenth", "Last ÷ second", "Slowest statement"],
      ...workloads.map(([name, costs]) => [`\`${name}\``, ...cellsOf(costs)]),
    ],
    problems: workloads.flatMap(([name, costs]) => problemOf(`\`${name}\``, costs)),
  };
}

export function fileSection(times: FileTimes): Section {
  return {
    title: "file",
    legend: "Median milliseconds in minigql, with the library already loaded.",
    rows: [["Step", "Time"], ...times.map(([title, ms]) => [title, figure(ms)])],
    problems: [],
  };
}
