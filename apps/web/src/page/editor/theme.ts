import { EditorView } from "@codemirror/view";

function squiggle(colour: string): Record<string, string> {
  return {
    backgroundImage: "none",
    textDecoration: `underline wavy ${colour} 1.3px`,
    textDecorationSkipInk: "none",
    textUnderlineOffset: "3px",
  };
}

/** The page's style sheet does not reach into the editor's shadow root, but its variables do. */
export const theme = EditorView.theme({
  "&": { height: "100%", fontSize: "13.5px" },
  "&.cm-focused": { outline: "none" },
  ".cm-scroller": { fontFamily: "var(--mono)", lineHeight: "1.65" },
  ".cm-content": { padding: "10px 0", caretColor: "var(--text)" },
  ".cm-line": { padding: "0 14px 0 6px" },
  ".cm-gutters": { background: "var(--surface)", color: "var(--edge)", border: "none" },
  ".cm-lineNumbers .cm-gutterElement": { minWidth: "38px", padding: "0 8px" },
  ".cm-placeholder": { color: "var(--faint)" },
  ".cm-lintRange-error": squiggle("var(--error)"),
  ".cm-lintRange-warning": squiggle("var(--warning)"),
  ".cm-tooltip": {
    background: "var(--surface)",
    border: "1px solid var(--line)",
    borderRadius: "8px",
    boxShadow: "var(--shadow)",
    maxWidth: "min(640px, 90vw)",
    overflow: "hidden",
  },
  ".cm-tooltip.cm-tooltip-autocomplete > ul": { fontFamily: "var(--mono)", maxHeight: "15em", padding: "4px" },
  ".cm-tooltip.cm-tooltip-autocomplete > ul > li": { display: "flex", padding: "4px 8px", borderRadius: "5px" },
  ".cm-tooltip-autocomplete ul li[aria-selected]": { background: "var(--tint)", color: "var(--text)" },
  ".cm-completionDetail": { marginLeft: "auto", paddingLeft: "2em", color: "var(--faint)", fontStyle: "normal" },
  ".cm-diagnostic": { padding: "6px 10px", fontSize: "13px" },
  ".hover": { padding: "6px 10px", font: "12.5px/1.5 var(--mono)", whiteSpace: "pre-wrap" },
});
