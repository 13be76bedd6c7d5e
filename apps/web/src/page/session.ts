import type { Diagnostic } from "@minigql/diagnostics";
import type { Outcome, Overview, Program } from "../protocol.js";
import type { Activity } from "./engine/activity.js";
import type { Engine } from "./engine/engine.js";
import type { Example } from "./examples.js";

/** How a run ended. */
export type Ending = Outcome | { readonly errors: readonly Diagnostic[] };

/** The ways to begin. */
export interface Starters {
  pick(what: "files" | "folder"): void;
  tryExample(example: Example): void;
  tryProgram(program: Program): void;
}

/** What the views may see and do. */
export interface Session {
  readonly engine: Engine;
  readonly activity: Activity;
  readonly program: Program;
  readonly overview?: Overview;
  readonly ending?: Ending;
  readonly starters: Starters;
  /** Does work that the user has asked for. If it fails, they read `failed` and the reasons. */
  attempt(failed: string, work: () => Promise<void>): Promise<void>;
}
