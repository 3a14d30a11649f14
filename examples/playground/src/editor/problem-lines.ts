import { forEachDiagnostic } from "@codemirror/lint";
import type { Extension, Range } from "@codemirror/state";
import { Decoration, EditorView } from "@codemirror/view";
import { problemLine } from "./code-editor.css.ts";

/** Tints each line that has a diagnostic, since an underlined comma is easy to miss. */
export const problemLines: Extension = EditorView.decorations.of(({ state }) => {
  const lines: Range<Decoration>[] = [];
  forEachDiagnostic(state, ({ severity }, from) => {
    const line = Decoration.line({ class: severity === "error" ? problemLine.error : problemLine.warning });
    lines.push(line.range(state.doc.lineAt(from).from));
  });
  return Decoration.set(lines, true);
});
