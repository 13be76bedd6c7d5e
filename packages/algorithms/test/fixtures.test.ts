import { Fault } from "@minigql/diagnostics";
import { testFixtures } from "../../../tools/testing/fixtures.js";
import * as exported from "../src/index.js";
import { parseGraph } from "./support/graphs.js";

const { finish, ...algorithms } = exported;

function outcome(graph, algorithm) {
  const nameOf = (id) => graph.nodes.keyOf(id);
  try {
    const result = finish(algorithm(graph, { weight: graph.edges.attributeNames()[0] }));
    if (result instanceof Int32Array) return Array.from(result, nameOf);
    return Array.from(result.nodes, (id, at) => `${nameOf(id)}=${Number(result.values[at].toFixed(4))}`);
  } catch (error) {
    if (!(error instanceof Fault)) throw error;
    return [`error[${error.code}]`, error.message, ...(error.hint ? [`(${error.hint})`] : [])];
  }
}

testFixtures(new URL("../fixtures/graphs", import.meta.url), ({ text }) =>
  Object.keys(algorithms)
    .sort()
    .map((name) => [`${name}:`, ...outcome(parseGraph(text), algorithms[name])].join(" "))
    .join("\n"),
);
