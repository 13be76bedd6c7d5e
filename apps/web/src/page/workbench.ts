import { QueryError } from "@minigql/diagnostics";
import { diagnosticsOf } from "../faults.js";
import type { GivenFile, Overview, Program } from "../protocol.js";
import { box, element } from "./dom.js";
import { forgetColours } from "./drawing/colours.js";
import { QueryCard } from "./editor/query-card.js";
import { Activity } from "./engine/activity.js";
import { Engine } from "./engine/engine.js";
import type { Example } from "./examples.js";
import { download } from "./files/download.js";
import { sampleFiles } from "./files/gather.js";
import { pick } from "./files/inlets.js";
import { programIn } from "./files/program-in.js";
import { type Batch, Shelf } from "./files/shelf.js";
import type { Ending, Session, Starters } from "./session.js";
import { share } from "./share.js";
import { GraphPane } from "./views/graph.js";
import { header } from "./views/header.js";
import { SchemaPane } from "./views/schema.js";
import { Sidebar } from "./views/sidebar.js";
import { StagesPane } from "./views/stages.js";
import { Status } from "./views/status.js";
import { StepsPane } from "./views/steps.js";
import { TablePane } from "./views/table.js";
import { button } from "./widgets/buttons.js";
import { Notice } from "./widgets/notice.js";
import { Panes } from "./widgets/panes.js";

function haveSameShape(one?: Overview, other?: Overview): boolean {
  return (["nodeCount", "edgeCount", "declarations"] as const).every((key) => one?.[key] === other?.[key]);
}

/** Joins the parts of the page, and carries out what the user asks for. */
export class Workbench implements Session {
  overview?: Overview;
  ending?: Ending;
  /** Whose graph it is, if not the user's. Their own files take its place. */
  private example?: Example;
  private isRunning = false;

  readonly engine = new Engine();
  readonly activity = new Activity(this.engine, {
    onChange: (doing) => this.showStatus(doing),
    onStuck: (ended) => this.offerRestart(ended),
  });
  private readonly shelf = new Shelf(this.engine);
  private readonly notice = new Notice();
  private readonly status = new Status();
  readonly starters: Starters = {
    pick: (what) => pick(what, (files) => this.receive(files)),
    tryExample: (example) => this.tryExample(example),
    tryProgram: (program) => {
      this.query.open(program);
      this.query.focus();
      this.run();
    },
  };
  private readonly sidebar = new Sidebar({ saveGraph: (name) => this.saveGraph(name), clear: () => this.clear() });
  private readonly query = new QueryCard({
    run: () => this.run(),
    cancel: () => this.activity.cancel(),
    check: (program) => this.engine.ask("check", program),
    onChange: () => this.panes.changed("program"),
  });
  private readonly panes: Panes = new Panes(
    {
      Table: new TablePane(this),
      Graph: new GraphPane(this),
      Schema: new SchemaPane(this),
      Stages: new StagesPane(this),
      Steps: new StepsPane(this),
    },
    this.status.element,
  );

  readonly element = box(
    "workbench",
    header(this.starters, () => share(this.program, this.notice)),
    element("main", {}, this.notice.element, this.query.element, this.panes.element),
    this.sidebar.element,
  );

  get program(): Program {
    return this.query.program;
  }

  async attempt(failed: string, work: () => Promise<void>): Promise<void> {
    await work().catch((thrown) => this.notice.report(failed, diagnosticsOf(thrown)));
  }

  /** It only goes into the editor: whoever made the link is not the one to run it. */
  openLink(program: Program): void {
    this.query.open(program);
    if (this.panes.tabs.current === "Steps") this.panes.tabs.select("Table");
    this.notice.say("This query came from a link, and has not been run.");
  }

  /** Loads the graph that came with the page. */
  start(arriving: Promise<GivenFile[]>): Promise<void> {
    this.query.focus();
    return this.changeGraph(async () => this.load({ files: await arriving, isGraph: true }));
  }

  /** Programs go to the editor, and all else into the graph. */
  receive(arriving: Promise<GivenFile[]>): Promise<void> {
    return this.changeGraph(async () => {
      const all = await arriving;
      const programs = all.map(programIn);
      const files = all.filter((_, index) => !programs[index]);
      const program = programs.findLast(Boolean);
      if (program) this.query.open(program);
      if (files.length === 0) return;
      this.notice.clear();
      if (this.example) await this.empty();
      await this.load({ files, isGraph: true });
    });
  }

  /** A query that is asked for while files load waits for them. */
  async run(): Promise<void> {
    const { program } = this;
    if (this.isRunning || program.text.trim() === "") return;
    this.isRunning = true;
    if (await this.activity.finish()) await this.activity.during("Running", this.execute(program));
    else this.isRunning = false;
  }

  private async execute(program: Program): Promise<void> {
    const before = this.overview;
    const ending = await this.engine.ask("run", program).catch((thrown) => ({ errors: diagnosticsOf(thrown) }));
    this.ending = ending;
    await this.survey();
    this.isRunning = false;
    if (program.text !== this.example?.text && !haveSameShape(before, this.overview)) this.example = undefined;
    this.query.showRun(program, "errors" in ending ? ending.errors : ending.warnings);
    const isUndrawable = !("errors" in ending) && ending.isUndrawable;
    if (this.panes.tabs.current !== "Graph" || isUndrawable) this.panes.tabs.select("Table");
  }

  private async tryExample(example: Example): Promise<void> {
    if (!this.mayDiscard("This example comes with its own graph. Discard yours?")) return;
    this.notice.clear();
    await this.changeGraph(async () => {
      const files = await sampleFiles(example.sample.files);
      await this.empty();
      await this.load({ files, isGraph: example.sample.isGraph });
      this.example = example;
      this.query.open(example);
      this.query.focus();
    });
    if (this.example !== example) return;
    if (example.pane !== "Steps") await this.run();
    this.panes.tabs.select(example.pane);
  }

  private clear(): void {
    if (this.mayDiscard("Discard the graph, and any changes that you have not downloaded?"))
      this.changeGraph(() => this.empty());
  }

  private mayDiscard(question: string): boolean {
    const isEmpty = this.shelf.batches.length === 0 && !this.overview?.nodeCount;
    return isEmpty || this.example !== undefined || confirm(question);
  }

  private async empty(): Promise<void> {
    await this.shelf.clear();
    this.example = undefined;
    this.ending = undefined;
    forgetColours();
  }

  private async load(batch: Batch): Promise<void> {
    this.notice.report("The files were read, with warnings.", await this.shelf.add(batch));
  }

  private changeGraph(work: () => Promise<void>): Promise<void> {
    const changing = work().then(
      () => this.survey(),
      (thrown) => {
        // Only a restart cancels this, and that goes on to change the graph itself.
        if (thrown instanceof QueryError && thrown.diagnostics[0].code === "Cancelled") return;
        this.notice.report("Nothing was added to the graph.", diagnosticsOf(thrown));
        return this.survey();
      },
    );
    return this.activity.during("Loading", changing);
  }

  /** Brings every view up to date with the graph. */
  private survey(): Promise<void> {
    return this.attempt("The graph cannot be shown.", async () => {
      this.overview = await this.engine.ask("overview");
      this.sidebar.show(this.overview, this.shelf.batches);
      this.query.useSchema(this.overview.schema);
      this.panes.changed("graph", "result");
    });
  }

  private async offerRestart(ended: Promise<unknown>): Promise<void> {
    const restart = button("stop", "Restart the engine", () => this.restart(), "danger");
    this.notice.say(
      "This step cannot be interrupted. A restart reads your files again, but loses what queries have changed in the graph.",
      restart,
    );
    await ended;
    if (restart.isConnected) this.notice.clear();
  }

  private restart(): void {
    this.engine.restart();
    this.changeGraph(() => this.shelf.restore());
  }

  private showStatus(doing: string | undefined): void {
    this.status.show(doing, this.ending);
    this.query.showBusy(doing !== undefined, this.isRunning);
  }

  private saveGraph(name: string): void {
    this.attempt("The graph cannot be downloaded.", async () => {
      const { files, warnings } = await this.activity.during("Writing", this.engine.ask("graphFiles", name));
      files.forEach(download);
      this.notice.report("This format cannot hold all of the graph.", warnings);
    });
  }
}
