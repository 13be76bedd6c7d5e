import type { Diagnostic } from "@minigql/diagnostics";
import type { Schema } from "@minigql/graph";
import { type Edit, quickFixes } from "@minigql/language-service";
import { format } from "@minigql/parser";
import type { Program } from "../../protocol.js";
import { coalesce } from "../coalesce.js";
import { box, type Child, element, fill, span } from "../dom.js";
import { fromFragment, toFragment } from "../link.js";
import { recall, remember } from "../preferences.js";
import { DIALECT_TITLES, isDialect, isSameProgram, sharesParser } from "../programs.js";
import { button } from "../widgets/buttons.js";
import { diagnosticList } from "../widgets/messages.js";
import { Editor } from "./editor.js";

const PAUSE_MILLISECONDS = 300;

interface Actions {
  run(): void;
  cancel(): void;
  check(program: Program): Promise<readonly Diagnostic[]>;
  /** Called once the typing pauses. */
  onChange(): void;
}

/** The editor, with its tools above and what is wrong with the query below. */
export class QueryCard {
  readonly element: HTMLElement;
  private readonly editor = new Editor(
    { "Mod-Enter": () => this.actions.run(), "Shift-Alt-f": () => this.format(), "Mod-.": () => this.fixFirst() },
    () => this.edited(),
  );
  private readonly dialects = element(
    "select",
    { attributes: { "aria-label": "Language" } },
    ...Object.entries(DIALECT_TITLES).map(([value, title]) => element("option", { attributes: { value } }, title)),
  );
  private readonly formatter = button("format", "Format", () => this.format(), "quiet");
  private readonly runner = button("run", "Run", () => this.actions.run(), "primary");
  private readonly canceller = button("stop", "Cancel", () => this.actions.cancel(), "danger");
  private readonly problems = element("section", {
    class: "problems",
    attributes: { "aria-label": "Problems", "aria-live": "polite" },
  });
  private readonly check = coalesce(() => this.checkNow());
  private shown: readonly Diagnostic[] = [];
  /** What the last run found, which a check cannot: it stands until the query changes. */
  private lastRun?: { readonly program: Program; readonly diagnostics: readonly Diagnostic[] };
  private pause?: ReturnType<typeof setTimeout>;

  constructor(private readonly actions: Actions) {
    const shortcut = span("faint shortcut", /Mac|iP/.test(navigator.platform) ? "⌘ Enter" : "Ctrl+Enter");
    const [left, right] = [
      box("row", this.dialects, this.formatter),
      box("row", shortcut, this.canceller, this.runner),
    ];
    this.element = box("card query", box("bar", left, right), this.editor.element, this.problems);
    this.dialects.addEventListener("change", () => this.chooseDialect(this.dialects.value));
    this.showBusy(false, false);
    const draft = fromFragment(recall("draft") ?? "");
    if (draft) this.open(draft);
    addEventListener("pagehide", () => this.keepDraft());
  }

  get program(): Program {
    const { text, dialect } = this.editor.document;
    return { text, dialect };
  }

  open({ text, dialect }: Program): void {
    this.editor.replace(text);
    this.chooseDialect(dialect);
  }

  focus(): void {
    this.editor.focus();
  }

  useSchema(schema: Schema): void {
    this.editor.configure({ schema });
    this.check();
  }

  showRun(program: Program, diagnostics: readonly Diagnostic[]): void {
    this.lastRun = { program, diagnostics: diagnostics.filter(({ phase }) => phase === "runtime") };
    this.check();
  }

  showBusy(isBusy: boolean, isRunning: boolean): void {
    this.canceller.hidden = !isBusy;
    // A disabled button would lose the focus.
    this.runner.setAttribute("aria-disabled", String(isRunning));
  }

  private chooseDialect(dialect: string): void {
    if (!isDialect(dialect)) return;
    this.dialects.value = dialect;
    this.formatter.hidden = !sharesParser(dialect);
    this.editor.configure({ dialect });
    this.edited();
  }

  private edited(): void {
    // Their places are those of the text before.
    this.shown = [];
    this.problems.inert = true;
    clearTimeout(this.pause);
    this.pause = setTimeout(() => {
      this.keepDraft();
      this.check();
      this.actions.onChange();
    }, PAUSE_MILLISECONDS);
  }

  private keepDraft(): void {
    remember("draft", toFragment(this.program));
  }

  private async checkNow(): Promise<void> {
    const { program, lastRun } = this;
    // A check fails only with the engine, whose failure is told elsewhere.
    const found = program.text.trim() === "" ? [] : await this.actions.check(program).catch(() => []);
    if (!isSameProgram(program, this.program)) return;
    this.show(found, lastRun && isSameProgram(lastRun.program, program) ? lastRun.diagnostics : []);
  }

  /** The errors of a run are listed in place of its result, so here they are only underlined. */
  private show(found: readonly Diagnostic[], ofRun: readonly Diagnostic[]): void {
    this.shown = [...found, ...ofRun.filter(({ severity }) => severity === "warning")];
    this.editor.underline([...found, ...ofRun.filter(({ code }) => code !== "Cancelled")]);
    this.problems.inert = false;
    fill(this.problems, this.shown.length > 0 && diagnosticList(this.shown, (one) => this.actionsFor(one)));
  }

  private actionsFor(diagnostic: Diagnostic): Child[] {
    const link = (title: string, onClick: () => void): Child => element("button", { class: "link", onClick }, title);
    return [
      ...quickFixes(this.editor.document, diagnostic).map(({ title, edits }) =>
        link(title.replaceAll("`", ""), () => this.fix(edits)),
      ),
      diagnostic.file === undefined &&
        diagnostic.line !== undefined &&
        link("Show", () => this.editor.reveal(diagnostic)),
    ];
  }

  private fix(edits: readonly Edit[]): void {
    this.editor.apply(edits);
    this.editor.focus();
  }

  private fixFirst(): void {
    const [first] = this.shown.flatMap((diagnostic) => quickFixes(this.editor.document, diagnostic));
    if (first) this.fix(first.edits);
  }

  private format(): void {
    const { text, dialect } = this.program;
    if (!sharesParser(dialect)) return;
    const formatted = format(text, { dialect });
    if (formatted.text === undefined) this.editor.reveal(formatted.diagnostics[0]);
    else this.editor.replace(formatted.text.trimEnd());
  }
}
