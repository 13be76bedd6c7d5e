import type { Diagnostic } from "@minigql/diagnostics";
import type { Language } from "@minigql/dialect/internal";
import { printTree } from "@minigql/parser/internal";
import { checkStatement } from "./checking/statement.js";
import type { Query } from "./checking/terms.js";
import { explainQuery } from "./planning/explain.js";
import { Runner } from "./running/runner.js";
import { tableOf } from "./running/table.js";
import { createReader } from "./syntax/reader.js";
import { GraphView } from "./values/graph-view.js";

/** OPRA: the nodes between which there are walks that match regular expressions and satisfy arithmetic. */
export function createLanguage(): Language {
  const reader = createReader();
  const check = (text: string, view: GraphView): { queries: Query[]; warnings: Diagnostic[] } => {
    const checked = reader.parse(text).statements.map((statement) => checkStatement(statement, view));
    return { queries: checked.map(({ query }) => query), warnings: checked.flatMap(({ warnings }) => warnings) };
  };
  return {
    tokens: (text) => reader.tokens(text),

    async explain(text, stage, { graph }) {
      if (stage === "tree") return printTree(reader.parse(text));
      return check(text, new GraphView(graph))
        .queries.map((query) => explainQuery(query, stage))
        .join("\n\n");
    },

    check: async (text, { graph }) => check(text, new GraphView(graph)).warnings,

    async run(text, host) {
      const view = new GraphView(host.graph);
      const { queries, warnings } = check(text, view);
      for (const query of queries) {
        const table = await tableOf(query, new Runner(view, host.limits), host.integers);
        await host.print({ table: () => table });
      }
      return warnings;
    },
  };
}
