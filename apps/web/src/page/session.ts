import type { Diagnostic } from "@minigql/diagnostics";
import type { Outcome, Overview, Program } from "../protocol.js";
import type { Activity } from "./engine/activity.js";
import type { Engine } from "./engine/engine.js";

/** What the views may see and do. */
export interface Session {
  readonly engine: Engine;
  readonly activity: Activity;
  readonly program: Program;
  readonly overview?: Overview;
  /** How the last run ended. */
  readonly ending?: Outcome | { readonly errors: readonly Diagnostic[] };
  /** Does work that the user has asked for. If it fails, they read `failed` and the reasons. */
  attempt(failed: string, work: () => Promise<void>): Promise<void>;
  /** What stands in a pane while there is no graph. */
  welcome(): HTMLElement;
}
