import { diagnosticsOf } from "../../faults.js";
import type { Stage } from "../../protocol.js";
import { coalesce } from "../coalesce.js";
import { box, element, fill, scroller, span } from "../dom.js";
import type { Session } from "../session.js";
import { blank, failure } from "../widgets/messages.js";
import type { Pane } from "../widgets/panes.js";
import { TabList } from "../widgets/tab-list.js";

const STAGES = {
  Tokens: ["tokens", "The words and signs that the lexer finds."],
  Tree: ["tree", "How the parser groups them."],
  Instructions: ["instructions", "What the program means, one instruction after another."],
  Types: ["types", "The instructions once they are checked against the schema."],
  Plan: ["plan", "How it will run on this graph."],
} as const satisfies Record<string, readonly [Stage, string]>;

const NAMES = Object.keys(STAGES) as (keyof typeof STAGES)[];

/** What each stage makes of the query, as it is typed. */
export class StagesPane implements Pane {
  readonly follows = ["program", "graph"] as const;
  private readonly update = coalesce(() => this.explain());
  private readonly choice = new TabList("segments", "Stages", NAMES, this.update, "Instructions");
  private readonly meaning = span("note");
  private readonly content = box("fill");
  private readonly head = box("head", this.choice.element, this.meaning);

  constructor(private readonly session: Session) {}

  async render(place: HTMLElement): Promise<void> {
    if (!place.contains(this.head)) fill(place, this.head, this.content);
    await this.update();
  }

  private async explain(): Promise<void> {
    const { engine, program } = this.session;
    const name = this.choice.current;
    const [stage, meaning] = STAGES[name];
    fill(this.meaning, meaning);
    if (program.text.trim() === "") return fill(this.content, blank("No query yet", "Its stages show as you type."));
    const shown = await engine.ask("explain", program, stage).then(
      (text) => scroller(name, element("pre", {}, text)),
      (thrown) => failure(diagnosticsOf(thrown)),
    );
    fill(this.content, shown);
  }
}
