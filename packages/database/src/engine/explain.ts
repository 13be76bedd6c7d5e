import { printInstructions } from "@minigql/normalizer";
import { printTokens, printTree, tokenize } from "@minigql/parser/internal";
import { printTyped, type TypedStatement } from "@minigql/typechecker/internal";
import { match } from "ts-pattern";
import type { ExplainOptions, Shared } from "../api/options.js";
import { printTypeScript } from "../prepared/typescript.js";
import type { ParameterValues } from "../values/from-javascript.js";
import type { Engine } from "./engine.js";
import { orThrow, syntaxTree } from "./front-end.js";

/** What a stage makes of a MiniGQL or Cypher program. */
export async function explain(
  engine: Engine,
  text: string,
  options: Shared<ExplainOptions>,
  parameters?: ParameterValues,
): Promise<string> {
  const { checker } = engine;
  const { dialect, stage = "plan" } = options;
  const typed = (): readonly TypedStatement[] => {
    const { statements, diagnostics } = checker.typecheck(text, options, parameters);
    return orThrow(statements, diagnostics);
  };
  return match(stage)
    .returnType<string | Promise<string>>()
    .with("tokens", () => {
      const { tokens, diagnostics } = tokenize(text, { dialect });
      return printTokens(orThrow(diagnostics.length > 0 ? undefined : tokens, diagnostics));
    })
    .with("tree", () => printTree(syntaxTree(text, dialect)))
    .with("instructions", () => printInstructions(checker.frontEnd.instructions(text, dialect)))
    .with("types", () => printTyped(typed()))
    .with("plan", () => engine.printPlans(typed(), parameters))
    .with("sql", () => engine.printSql(typed(), parameters))
    .with("typescript", () => {
      const inferred = checker.inferTypes(text, options);
      return printTypeScript(orThrow(inferred.statements, inferred.diagnostics), inferred.parameters, engine.schema());
    })
    .exhaustive();
}

/** Runs the program, and gives its plans with what each step did. */
export async function profile(
  engine: Engine,
  text: string,
  options: Shared,
  parameters: ParameterValues,
): Promise<string> {
  const profiles: string[] = [];
  await engine.query(text, options, parameters, { profiles });
  return profiles.join("\n;\n");
}
