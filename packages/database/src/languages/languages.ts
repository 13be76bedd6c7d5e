import { type Diagnostic, diagnose, Fault, QueryError } from "@minigql/diagnostics";
import type { Language } from "@minigql/dialect/internal";
import { printTokens } from "@minigql/parser/internal";
import { inputError } from "../api/input-error.js";
import type { ExplainOptions, Own } from "../api/options.js";
import type { QueryResult } from "../api/query-result.js";
import type { Engine } from "../engine/engine.js";
import { Call } from "./call.js";
import type { OwnDialect } from "./dialects.js";

const PACKAGES: Readonly<Record<OwnDialect, () => Promise<{ createLanguage(): Language }>>> = {
  mykey: () => import("@minigql/dialect-mykey/internal"),
  pg: () => import("@minigql/dialect-pg/internal"),
  opra: () => import("@minigql/dialect-opra/internal"),
  rpq: () => import("@minigql/dialect-rpq/internal"),
};

/** One database's languages with grammars of their own. Each loads on first use. */
export class Languages {
  private readonly loaded = new Map<OwnDialect, Language>();

  async query(engine: Engine, text: string, options: Own): Promise<QueryResult> {
    if (options.keepGraph && engine.store.file) {
      const hint = "run the program on a graph in memory, and `export` that to a `.mgdb` file";
      throw inputError("InvalidArgument", "`keepGraph` would replace the graph in the database file", hint);
    }
    const language = await this.languageFor(options);
    const call = new Call(engine, options);
    try {
      call.requireWanted();
      const warnings = await language.run(text, call);
      return { ...call.result(), warnings };
    } catch (error) {
      // The host's own limits have no place in the program.
      throw error instanceof Fault ? new QueryError([diagnose("runtime", error)]) : error;
    }
  }

  async check(engine: Engine, text: string, options: Own): Promise<Diagnostic[]> {
    const language = await this.languageFor(options);
    try {
      return await language.check(text, new Call(engine, options));
    } catch (error) {
      if (error instanceof QueryError) return [...error.diagnostics];
      throw error;
    }
  }

  async explain(engine: Engine, text: string, options: Own<ExplainOptions>): Promise<string> {
    const { stage = "plan", profile } = options;
    if (stage === "typescript" || stage === "sql" || profile) {
      const subject = profile ? "a profile" : `the stage \`${stage}\``;
      throw inputError("InvalidArgument", `only MiniGQL and Cypher programs have ${subject}`);
    }
    const language = await this.languageFor(options);
    if (stage === "tokens") return printTokens(language.tokens(text));
    return language.explain(text, stage, new Call(engine, options));
  }

  private async languageFor({ dialect, params = {} }: Own): Promise<Language> {
    if (Object.keys(params).length > 0)
      throw inputError("InvalidArgument", `a program in the dialect \`${dialect}\` takes no parameters`);
    const language = this.loaded.get(dialect) ?? (await PACKAGES[dialect]()).createLanguage();
    this.loaded.set(dialect, language);
    return language;
  }
}
