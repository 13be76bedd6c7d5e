import type { Database } from "@minigql/database";
import { type Diagnostic, Fault, QueryError } from "@minigql/diagnostics";
import { evaluate, type Table } from "@minigql/evaluator";
import { readGraph } from "@minigql/formats";
import { Exporter, Graph, type ResultValue, statisticsOf } from "@minigql/graph";
import {
  type Block,
  type NormalProgram,
  type NormalStatement,
  normalize,
  printInstructions,
} from "@minigql/normalizer";
import { parse } from "@minigql/parser";
import { plan } from "@minigql/planner";
import { type Term, type TypedStatement, typecheck } from "@minigql/typechecker/internal";
import type { Program, Snapshot, Step } from "../protocol.js";
import { MOST_ROWS_COUNTED, snapshotOf } from "./snapshot.js";

const MOST_ELEMENTS = 250_000;
const RUN_INSTEAD = "run the query, or see its plan under Stages";

/** A step, and how many of its statement's instructions have run by then. */
interface Place extends Step {
  readonly done: number;
}

function orThrow<Product>(product: Product | undefined, diagnostics: readonly Diagnostic[]): Product {
  if (product === undefined) throw new QueryError(diagnostics);
  return product;
}

function unsupported(what: string): Fault {
  return new Fault("InvalidArgument", `the steps of ${what} cannot be shown`, RUN_INSTEAD);
}

function instructionsOf({ text, dialect }: Program): NormalProgram {
  if (dialect !== "minigql" && dialect !== "cypher") throw unsupported("a program that is not MiniGQL or Cypher");
  const parsed = parse(text, { dialect });
  const { program, diagnostics } = normalize(orThrow(parsed.program, parsed.diagnostics));
  return orThrow(program, diagnostics);
}

function placesIn(program: NormalProgram): Place[] {
  const places = program.statements.flatMap((whole, statement) => {
    if (whole.transaction) throw unsupported("a transaction");
    return whole.instructions.map((one, index) => {
      const instruction = printInstructions({ ...program, statements: [{ ...whole, instructions: [one] }] });
      if (/^ *(?:Call|LoadCsv)\(/m.test(instruction)) throw unsupported("`call` and `load csv`");
      return { statement, done: index + 1, instruction };
    });
  });
  return [{ statement: 0, done: 0, instruction: "Start" }, ...places];
}

/** JSON holds all of a graph, its declarations included. */
async function copyOf(db: Database): Promise<Graph> {
  const { nodeCount, edgeCount } = await db.schema();
  if (nodeCount + edgeCount > MOST_ELEMENTS)
    throw unsupported(`a query on more than ${MOST_ELEMENTS.toLocaleString("en")} nodes and edges`);
  const [{ name, content }] = (await db.serialize("copy.json")).files;
  const graph = new Graph();
  const open = async function* (): AsyncIterable<Uint8Array> {
    yield content;
  };
  await readGraph(graph, [{ name, open }]);
  return graph;
}

/** The statement with a limit, as the table between two instructions may be vast. A limit holds back no write. */
function limited(statement: TypedStatement): TypedStatement {
  const { span, instructions, columns = [] } = statement;
  const limit: Term = { kind: "constant", value: BigInt(MOST_ROWS_COUNTED + 1), args: [], type: { kind: "int" }, span };
  return { ...statement, columns, instructions: [...instructions, { kind: "Page", order: [], limit, span }] };
}

/** Makes columns of the unnamed nodes matched since the last `with`, as `with *` would take in earlier ones. */
function withUnnamedNodes(block: Block): Block {
  const lastReturn = block.findLastIndex(({ kind }) => kind === "Return");
  return block.map((one, index) =>
    index > lastReturn && one.kind === "ActOnNode" && one.act === "match"
      ? { ...one, variable: { ...one.variable, hidden: false } }
      : one,
  );
}

/** A program on a copy of the graph. Each step runs the program's start afresh, and takes its changes back. */
export class Walkthrough {
  private constructor(
    private readonly program: NormalProgram,
    readonly steps: readonly Place[],
    private readonly graph: Graph,
  ) {}

  static async of(source: Program, db: Database): Promise<Walkthrough> {
    const program = instructionsOf(source);
    const walkthrough = new Walkthrough(program, placesIn(program), await copyOf(db));
    walkthrough.checked(program.statements);
    return walkthrough;
  }

  async after(step: number, signal: AbortSignal): Promise<Snapshot> {
    const { graph, program } = this;
    const { statement, done } = this.steps[step];
    const whole = program.statements[statement];
    const { instructions: all } = whole;
    const instructions = done < all.length ? withUnnamedNodes(all.slice(0, done)) : all;
    const start = { ...whole, instructions, returns: true };
    const statements = this.checked([...program.statements.slice(0, statement), start]);
    graph.begin();
    try {
      let table: Table<ResultValue> = { columns: [], rows: [] };
      for (const typed of statements) {
        const exporter = new Exporter(graph, "bigint");
        const chosen = plan(limited(typed), statisticsOf(graph));
        table = await evaluate(chosen, graph, { limits: { signal } }, (values) => exporter.column(values));
      }
      return await snapshotOf(graph, table);
    } finally {
      graph.rollback();
    }
  }

  private checked(statements: readonly NormalStatement[]): readonly TypedStatement[] {
    const environment = { schema: this.graph.schema(), parameters: new Map() };
    const checked = typecheck({ ...this.program, statements }, environment);
    return orThrow(checked.statements, checked.diagnostics);
  }
}
