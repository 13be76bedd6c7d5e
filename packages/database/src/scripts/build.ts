import { type Diagnostic, Fault, QueryError } from "@minigql/diagnostics";
import { ElementFault, type Graph, type Schema, typeIdentity } from "@minigql/graph/internal";
import { normalize } from "@minigql/normalizer";
import { declarationsOf } from "@minigql/typechecker/internal";
import { orThrow, syntaxTree } from "../engine/front-end.js";
import { copyData, declaredIn } from "../files/copy-graph.js";
import type { Imported } from "../files/import.js";
import type { InputFile } from "../files/inputs.js";
import { hasScriptName, splitPath } from "./names.js";
import { damagedNote, type Note, noteIn } from "./notes.js";
import { diagnoseAt, statementsOf } from "./read.js";
import type { Statement } from "./statements.js";

/** Runs Cypher on a graph and gives its warnings. */
export type RunStatement = (graph: Graph, text: string, fileRoot: string | undefined) => Promise<Diagnostic[]>;

type Ids = Readonly<Record<"node" | "edge", number>>;

interface Origin {
  readonly file: string;
  readonly line: number;
  readonly firstIds: Ids;
}

function nextIds({ nodes, edges }: Graph): Ids {
  return { node: nodes.nextId, edge: edges.nextId };
}

/** To whoever imports it, a script is a data file, so its faults are of the phase `input`. */
function placed(diagnostic: Diagnostic, { file, line }: Origin): Diagnostic {
  return { ...diagnostic, phase: "input", file, line: line - 1 + (diagnostic.line ?? 1) };
}

function declarationsIn(text: string): Schema {
  try {
    const { program, diagnostics } = normalize(syntaxTree(text));
    return declarationsOf(orThrow(program, diagnostics));
  } catch (error) {
    throw error instanceof QueryError ? damagedNote() : error;
  }
}

function joined(schemas: readonly Schema[]): Schema {
  return {
    nodeTypes: schemas.flatMap(({ nodeTypes }) => nodeTypes),
    relationTypes: schemas.flatMap(({ relationTypes }) => relationTypes),
  };
}

function without({ nodeTypes, relationTypes }: Schema, others: Schema): Schema {
  const excluded = new Set([...others.nodeTypes, ...others.relationTypes].map(typeIdentity));
  const stays = (type: Schema["nodeTypes"][number]): boolean => !excluded.has(typeIdentity(type));
  return { nodeTypes: nodeTypes.filter(stays), relationTypes: relationTypes.filter(stays) };
}

/** The scripts of one import, which run on a graph without declarations: those would forbid every new type. */
class Build {
  readonly warnings: Diagnostic[] = [];
  private readonly draft: Graph;
  private readonly origins: Origin[] = [];
  private readonly undirected = new Set<number>();
  private readonly recorded: Schema[] = [];

  constructor(
    private readonly base: Graph,
    private readonly run: RunStatement,
  ) {
    this.draft = copyData(base);
  }

  async execute({ text, line, comments }: Statement, { name, isOnDisk }: InputFile): Promise<void> {
    const origin = { file: name, line, firstIds: nextIds(this.draft) };
    this.origins.push(origin);
    try {
      const note = noteIn(comments);
      // A pipe has a path too, but no folder of its own.
      const fileRoot = isOnDisk && hasScriptName(name) ? splitPath(name)[0] : undefined;
      for (const warning of await this.run(this.draft, text, fileRoot)) this.warnings.push(placed(warning, origin));
      this.apply(note, origin.firstIds);
    } catch (error) {
      if (error instanceof Fault) throw new QueryError([diagnoseAt(error, name, line)]);
      if (!(error instanceof QueryError)) throw error;
      throw new QueryError(error.diagnostics.map((found) => (found.file ? found : placed(found, origin))));
    }
  }

  /** A last copy forgets the labels and attributes that the scripts used only on the way, as dumps do. */
  async finish(lastFile: string): Promise<Graph> {
    const graph = copyData(this.draft, this.undirected);
    const declared = declaredIn(this.base.schema());
    const recorded = joined(this.recorded);
    try {
      await graph.atomically(() => {
        // Of two declarations of one type, the later counts.
        graph.declare(joined([recorded, declared]));
        // As in our other files, a type that the script records itself may have gaps.
        graph.requireImported(nextIds(this.base), without(declared, recorded));
      });
      return graph;
    } catch (error) {
      if (!(error instanceof Fault)) throw error;
      const isCreator = ({ firstIds }: Origin): boolean =>
        error instanceof ElementFault && firstIds[error.element] <= error.id;
      const origin = this.origins.findLast(isCreator);
      throw new QueryError([diagnoseAt(error, origin?.file ?? lastFile, origin?.line)]);
    }
  }

  private apply({ keys, undirected, declarations }: Note, firstIds: Ids): void {
    const { nodes, edges } = this.draft;
    if (keys && keys.length !== nodes.nextId - firstIds.node) throw damagedNote();
    for (const [at, key] of keys?.entries() ?? []) nodes.keys.set(firstIds.node + at, key);
    for (let id = firstIds.edge; undirected && id < edges.nextId; id++) this.undirected.add(id);
    if (declarations) this.recorded.push(declarationsIn(declarations));
  }
}

/** Gives the graph that the scripts make of `base`, which stays as it is. */
export async function buildByScripts(
  base: Graph,
  scripts: readonly InputFile[],
  run: RunStatement,
  onBytes: (bytes: number) => void,
): Promise<Imported> {
  const build = new Build(base, run);
  let bytes = 0;
  const count = (more: number): void => {
    bytes += more;
    onBytes(bytes);
  };
  for (const script of scripts) {
    for await (const statement of statementsOf(script, count)) await build.execute(statement, script);
  }
  return { graph: await build.finish(scripts[scripts.length - 1].name), warnings: build.warnings };
}
