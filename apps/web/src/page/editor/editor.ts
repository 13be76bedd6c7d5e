import { acceptCompletion, closeCompletion } from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap, isolateHistory } from "@codemirror/commands";
import { setDiagnostics } from "@codemirror/lint";
import { EditorView, highlightSpecialChars, keymap, lineNumbers, placeholder } from "@codemirror/view";
import type { Diagnostic } from "@minigql/diagnostics";
import type { Schema } from "@minigql/graph";
import { type Document, type Edit, rangeOf } from "@minigql/language-service";
import type { Program } from "../../protocol.js";
import { box } from "../dom.js";
import { changeSetting, documentOf, language } from "./language.js";
import { theme } from "./theme.js";

/** Left to itself, Chromium gives the new text the old one's colour by a style attribute, which the policy forbids. */
function typeOverSelection({ inputType, data }: InputEvent, view: EditorView): boolean {
  if (inputType !== "insertText" || data === null || view.state.selection.main.empty) return false;
  view.dispatch(view.state.replaceSelection(data), { userEvent: "input.type", scrollIntoView: true });
  return true;
}

/** All that knows CodeMirror's view. */
export class Editor {
  readonly element = box("editor");
  private readonly view: EditorView;

  /** `shortcuts` has keys as CodeMirror names them. */
  constructor(shortcuts: Readonly<Record<string, () => void>>, onEdit: () => void) {
    const bindings = Object.entries(shortcuts).map(([key, act]) => ({
      key,
      run(view: EditorView): boolean {
        // A list that is open, or about to open, would take the Escape that cancels a run.
        closeCompletion(view);
        act();
        return true;
      },
    }));
    // In a shadow root CodeMirror needs no `<style>` element, which the content security policy forbids.
    const root = this.element.attachShadow({ mode: "open" });
    this.view = new EditorView({
      root,
      parent: root,
      extensions: [
        keymap.of([...bindings, { key: "Tab", run: acceptCompletion }, ...defaultKeymap, ...historyKeymap]),
        history(),
        lineNumbers(),
        highlightSpecialChars(),
        placeholder("Write a query, or choose one under Examples"),
        language(),
        theme,
        EditorView.lineWrapping,
        EditorView.domEventHandlers({ beforeinput: typeOverSelection }),
        EditorView.contentAttributes.of({ "aria-label": "Query" }),
        EditorView.updateListener.of(({ docChanged }) => docChanged && onEdit()),
      ],
    });
  }

  get document(): Document {
    return documentOf(this.view.state);
  }

  configure(setting: Partial<Pick<Program, "dialect">> & { schema?: Schema }): void {
    this.view.dispatch({ effects: changeSetting.of(setting) });
  }

  /** One step for Undo to take back. */
  apply(edits: readonly Edit[]): void {
    const changes = edits.map(({ start, end, text }) => ({ from: start, to: end, insert: text }));
    this.view.dispatch({ changes, annotations: isolateHistory.of("full") });
  }

  replace(text: string): void {
    this.apply([{ start: 0, end: this.view.state.doc.length, text }]);
  }

  underline(diagnostics: readonly Diagnostic[]): void {
    const placed = diagnostics.flatMap((diagnostic) => {
      const range = this.rangeOf(diagnostic);
      return range ? [{ ...range, severity: diagnostic.severity, message: diagnostic.message }] : [];
    });
    this.view.dispatch(setDiagnostics(this.view.state, placed));
  }

  reveal(diagnostic: Diagnostic): void {
    const range = this.rangeOf(diagnostic);
    if (range) this.view.dispatch({ selection: { anchor: range.from, head: range.to }, scrollIntoView: true });
    this.focus();
  }

  focus(): void {
    this.view.focus();
  }

  /** A diagnostic that names a file is about the data, and has no place here. */
  private rangeOf(diagnostic: Diagnostic): { from: number; to: number } | undefined {
    if (diagnostic.file !== undefined || diagnostic.line === undefined) return undefined;
    const { start, end } = rangeOf(this.document.text, diagnostic);
    return { from: start, to: end };
  }
}
