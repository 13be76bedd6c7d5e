import type { PgGraph } from "@minigql/dialect-pg";
import { createFunctions } from "@minigql/dialect-pg/internal";
import type { Source } from "@minigql/formats";
import type { QueryOptions } from "../api/options.js";
import type { Engine } from "../engine/engine.js";
import { Call } from "./call.js";

type Turn = <Result>(work: (engine: Engine) => Promise<Result>) => Promise<Result>;

/** Its paths come from the caller and not from a program, so they may lead anywhere, as those of `import` do. */
class DirectCall extends Call {
  constructor(
    private readonly owner: Engine,
    options: QueryOptions,
  ) {
    super(owner, options);
  }

  override sources(path: string): Promise<Source[]> {
    return this.owner.disk.sourcesAt([path]);
  }
}

export function pgFunctions(inTurn: Turn, options: QueryOptions): PgGraph {
  return createFunctions((work) => inTurn((engine) => work(new DirectCall(engine, options))));
}
