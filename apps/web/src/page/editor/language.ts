// The language service, as extensions of CodeMirror.
import { autocompletion, type CompletionContext, type CompletionResult } from "@codemirror/autocomplete";
import { EditorState, type Extension, StateEffect, StateField } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView, hoverTooltip, type Tooltip } from "@codemirror/view";
import { complete, type Document, hover } from "@minigql/language-service";
import { box } from "../dom.js";
import { colouredParts } from "./highlighted.js";

type Setting = Omit<Document, "text">;

export const changeSetting = StateEffect.define<Partial<Setting>>();

const setting = StateField.define<Setting>({
  create: () => ({ dialect: "minigql" }),
  update(before, { effects }) {
    const change = effects.find((effect) => effect.is(changeSetting));
    return change ? { ...before, ...change.value } : before;
  },
});

export function documentOf(state: EditorState): Document {
  return { ...state.field(setting), text: state.doc.toString() };
}

function marksOf(state: EditorState): DecorationSet {
  const marks = colouredParts(documentOf(state))
    .filter(({ start, end }) => start < end)
    .map(({ start, end, colour }) => Decoration.mark({ attributes: { style: `color: ${colour}` } }).range(start, end));
  return Decoration.set(marks, true);
}

function completions({ state, pos, explicit }: CompletionContext): CompletionResult | null {
  const { start, end, items } = complete(documentOf(state), pos);
  const isInvited = explicit || start < pos || /[.:]/.test(state.sliceDoc(pos - 1, pos));
  // A list that offers just what is typed would take the Enter that ends the line.
  const isTyped =
    !explicit && items.some(({ insert }) => insert.toLowerCase() === state.sliceDoc(start, end).toLowerCase());
  if (!isInvited || isTyped) return null;
  const options = items.map(({ label, insert, kind, detail }) => ({ label, apply: insert, detail: detail ?? kind }));
  return { from: start, to: end, options, filter: false };
}

function tooltipAt({ state }: EditorView, offset: number): Tooltip | null {
  const found = hover(documentOf(state), offset);
  if (!found) return null;
  return { pos: found.start, end: found.end, create: () => ({ dom: box("hover", found.text) }) };
}

export function language(): Extension {
  return [
    setting,
    EditorView.decorations.compute(["doc", setting], marksOf),
    EditorState.languageData.of((state) => [
      { commentTokens: { line: state.field(setting).dialect === "pg" ? "#" : "//" } },
    ]),
    autocompletion({ override: [completions], icons: false }),
    hoverTooltip(tooltipAt, { hideOnChange: true }),
  ];
}
