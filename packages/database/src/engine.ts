import { type Diagnostic, Fault, QueryError } from "@minigql/diagnostics";
import { type Graph, type ResultValue, statisticsOf } from "@minigql/graph";
import { printInstructions } from "@minigql/normalizer";
import { printTokens, printTree, tokenize } from "@minigql/parser";
import { plan, printPlan } from "@minigql/planner";
import {
  type Checked,
  type Environment,
  inferTypes,
  printType,
  printTyped,
  type TypedStatement,
  typecheck,
  typeOfValue,
} from "@minigql/typechecker";
import { match } from "ts-pattern";
import { Caches } from "./caches.js";
import { isStrictlyTyped } from "./dialects.js";
import { Execution, type Observers } from "./execution.js";
import { hasDatabaseName } from "./files/databases.js";
import { Disk } from "./files/disk.js";
import { type Imported, importInto } from "./files/import.js";
import { findFiles, type GraphInput, type InputFile } from "./files/inputs.js";
import { FrontEnd, orThrow, syntaxTree } from "./front-end.js";
import { Languages } from "./languages/languages.js";
import type { ExplainOptions, ImportOptions, Shared } from "./options.js";
import { printTypeScript } from "./prepared/typescript.js";
import { ProcedureRegistry } from "./procedures/registry.js";
import type { RunStatement } from "./scripts/build.js";
import { Store } from "./transactions/store.js";
import type { ParameterValues } from "./values/from-javascript.js";

export interface QueryResult {
  readonly columns: string[];
  readonly rows: ResultValue[][];
  readonly warnings: Diagnostic[];
  /** All that a MYKEY, pg or rpq program has printed. The table holds the last of it. */
  readonly text?: string;
}

/** Takes programs through the stages, one at a time, on one graph. */
export class Engine {
  readonly procedures: ProcedureRegistry = new ProcedureRegistry();
  languages: Languages = new Languages();
  caches: Caches = new Caches();
  private readonly frontEnd = new FrontEnd();

  constructor(
    readonly store: Store = new Store(),
    readonly disk: Disk = new Disk(store.file?.path),
  ) {}

  get graph(): Graph {
    return this.store.graph;
  }

  query(text: string, options: Shared, parameters: ParameterValues, observers?: Observers): Promise<QueryResult> {
    const checked = this.typecheck(text, options, parameters);
    return new Execution(this, { text, checked, options, parameters, ...observers }).run();
  }

  async profile(text: string, options: Shared, parameters: ParameterValues): Promise<string> {
    const profiles: string[] = [];
    await this.query(text, options, parameters, { profiles });
    return profiles.join("\n;\n");
  }

  async import(inputs: readonly GraphInput[], options: ImportOptions): Promise<Diagnostic[]> {
    const { store } = this;
    const { declarations, onProgress, integers = "number", once = store.file !== undefined } = options;
    const program = declarations === undefined ? undefined : this.frontEnd.instructions(declarations);
    const found = await findFiles(inputs, this.disk, integers);

    const load = (files: readonly InputFile[]): Promise<Imported> =>
      importInto(store.graph, { files, run: this.runImported, onProgress }, program);
    const importOnce = once && found.some(({ isOnDisk }) => isOnDisk) && (await import("#storage")).importOnce;
    return store.write(async () => {
      const { graph, warnings } = await (importOnce ? importOnce(store.graph, found, load) : load(found));
      store.graph = graph;
      return warnings;
    });
  }

  async export(path: string): Promise<Diagnostic[]> {
    if (hasDatabaseName(path)) {
      await this.disk.writeDatabase(path, this.graph);
      return [];
    }
    const { filesOf } = await import("./files/on-demand.js");
    const { files, warnings } = await filesOf(this.graph, path);
    await this.disk.write(files);
    return warnings;
  }

  /** Lets go of the file, and of all that holds the graph. */
  close(): void {
    this.store.close();
    this.languages = new Languages();
    this.caches = new Caches();
  }

  check(text: string, options: Shared, parameters?: ParameterValues): Diagnostic[] {
    try {
      return [...this.typecheck(text, options, parameters).diagnostics];
    } catch (error) {
      if (error instanceof QueryError) return [...error.diagnostics];
      throw error;
    }
  }

  explain(text: string, options: Shared<ExplainOptions>, parameters?: ParameterValues): string {
    const { dialect, stage = "plan" } = options;
    const typed = (): readonly TypedStatement[] => {
      const { statements, diagnostics } = this.typecheck(text, options, parameters);
      return orThrow(statements, diagnostics);
    };
    return match(stage)
      .with("tokens", () => {
        const { tokens, diagnostics } = tokenize(text, { dialect });
        return printTokens(orThrow(diagnostics.length > 0 ? undefined : tokens, diagnostics));
      })
      .with("tree", () => printTree(syntaxTree(text, dialect)))
      .with("instructions", () => printInstructions(this.frontEnd.instructions(text, dialect)))
      .with("types", () => printTyped(typed()))
      .with("plan", () =>
        typed()
          .map((statement) => statement.transaction ?? printPlan(plan(statement, statisticsOf(this.graph))))
          .join("\n;\n"),
      )
      .with("typescript", () => {
        const inferred = this.inferTypes(text, options);
        return printTypeScript(
          orThrow(inferred.statements, inferred.diagnostics),
          inferred.parameters,
          this.graph.schema(),
        );
      })
      .exhaustive();
  }

  /** The statements to run. Without values, a parameter has the type that its uses ask for, or in Cypher `any`. */
  typecheck(text: string, options: Shared, parameters?: ParameterValues): Checked {
    if (!parameters && isStrictlyTyped(options.dialect)) return this.inferTypes(text, options);
    const program = this.frontEnd.instructions(text, options.dialect);
    const isTyped = isStrictlyTyped(options.dialect);
    let conditions = `${this.procedures.version} ${!!options.strict} ${!!parameters}`;
    for (const [name, value] of parameters ?? [])
      conditions += ` ${name.length}:${name} ${isTyped ? printType(typeOfValue(value)) : ""}`;
    return this.caches.checked(program, this.graph.schema(), conditions, () =>
      typecheck(program, { ...this.environment(options), parameters }),
    );
  }

  /** Checks the statements from one on, against the graph as it is now. */
  typecheckFrom(first: number, text: string, options: Shared, parameters: ParameterValues): Checked {
    const program = this.frontEnd.instructions(text, options.dialect);
    const statements = program.statements.slice(first);
    return typecheck({ ...program, statements }, { ...this.environment(options), parameters });
  }

  /** The most that is known of a program's types. In Cypher it describes the program, and is not what runs. */
  inferTypes(text: string, options: Shared): Checked {
    return inferTypes(this.frontEnd.instructions(text, options.dialect), this.environment(options));
  }

  /** A script is data, so it cannot call the user's procedures, and it is one transaction. */
  readonly runImported: RunStatement = async (graph, text, fileRoot) => {
    const engine = new Engine(new Store(graph), this.disk);
    const action = engine.frontEnd.instructions(text, "cypher").statements[0].transaction;
    if (action === "rollback")
      throw new Fault("InvalidTransaction", "a script that is imported cannot roll back", "run it as a program");
    return action ? [] : (await engine.query(text, { dialect: "cypher", fileRoot }, new Map())).warnings;
  };

  private environment(options: Shared): Environment {
    return { schema: this.graph.schema(), procedures: this.procedures.forQuery(options), strict: options.strict };
  }
}
