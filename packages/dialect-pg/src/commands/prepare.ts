import type { Host, Printed } from "@minigql/dialect/internal";
import { Clock, type Limits } from "@minigql/evaluator/internal";
import type { IntegerMode } from "@minigql/graph";
import { match } from "ts-pattern";
import { PgView } from "../model/pg-view.js";
import type { Command } from "../syntax/tree.js";
import { Answers } from "./answers.js";
import { kHops } from "./k-hops.js";
import { firstWith, reachable } from "./queries.js";
import type { Step } from "./step.js";
import { addEdge, labelEdge, labelVertex, setProperties } from "./updates.js";

/** Those that work on the graph at hand and print something. */
export type GraphCommand = Exclude<Command, { kind: "populate" | "quit" }>;

const UPDATES: readonly Command["kind"][] = ["addEdge", "defVprop", "defEprop", "defVlabel", "defElabel"];

const NO_QUERY: Step<void> = { queries: [], run: async () => undefined };

function showing<Result>(
  { queries, run }: Step<Result>,
  show: (result: Result, limits?: Limits) => Printed,
): Step<Printed> {
  return { queries, run: async (limits) => show(await run(limits), limits) };
}

/** Checks a command's values and lowers it. It changes nothing until it runs. */
export function prepare(command: GraphCommand, view: PgView, integers: IntegerMode): Step<Printed> {
  const answers = new Answers(view, integers);
  const thenGraph = (step: Step<void>): Step<Printed> =>
    showing(step, (_, limits) => {
      const clock = new Clock();
      clock.start(limits);
      return answers.graph(() => clock.check());
    });
  return match(command)
    .with({ kind: "addEdge" }, (update) => thenGraph(addEdge(update, view)))
    .with({ kind: "defVprop" }, { kind: "defEprop" }, (update) => thenGraph(setProperties(update, view)))
    .with({ kind: "defVlabel" }, (update) => thenGraph(labelVertex(update, view)))
    .with({ kind: "defElabel" }, (update) => thenGraph(labelEdge(update, view)))
    .with({ kind: "showGraph" }, () => thenGraph(NO_QUERY))
    .with({ kind: "sigma'" }, (query) =>
      showing(NO_QUERY, () => {
        const { element, id } = view.require(query.id, "node", "edge");
        return answers.properties(element, id);
      }),
    )
    .with({ kind: "propV" }, { kind: "propE" }, (query) =>
      showing(firstWith(query, view), (ids) =>
        answers.values(query.kind === "propV" ? "node" : "edge", ids, query.property.text),
      ),
    )
    .with({ kind: "kHops" }, (query) =>
      showing(kHops(query, view), (vertices) =>
        answers.values("node", vertices, query.property.text, { withIds: true }),
      ),
    )
    .with({ kind: "reachable" }, (query) => showing(reachable(query, view), (answer) => answers.reachable(answer)))
    .with({ kind: "help" }, () => showing(NO_QUERY, () => answers.help()))
    .exhaustive();
}

/** Runs a command on the host's graph. */
export function perform(command: GraphCommand, host: Host): Promise<Printed> {
  const run = async (): Promise<Printed> => prepare(command, PgView.of(host.graph), host.integers).run(host.limits);
  return UPDATES.includes(command.kind) ? host.write(run) : run();
}
