import { isolateHistory } from "@codemirror/commands";
import type { Extension } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import type { Notice } from "../ui/toast.tsx";
import { convertCss, describeFailure, describeNotes } from "./convert-css.ts";
import { isPastedCss, spliceModule } from "./pasted-css.ts";

/** The CSS goes in as it is, and is then replaced in a step of its own, which Undo takes back. */
export function convertOnPaste(notify: (notice: Notice) => void): Extension {
  return EditorView.updateListener.of(({ transactions, changes, startState, view }) => {
    if (!transactions.some((transaction) => transaction.isUserEvent("input.paste"))) return;
    changes.iterChanges(async (fromBefore, toBefore, from, to, inserted) => {
      const css = inserted.toString();
      if (!isPastedCss(css, startState.doc.toString(), { from: fromBefore, to: toBefore })) return;
      const reply = await convertCss({ css, scoped: true });
      // The user has edited on, and the paste is no longer there to replace.
      if (view.state.sliceDoc(from, to) !== css) return;
      if ("message" in reply) return notify({ text: describeFailure(reply), stays: true });
      view.dispatch({
        changes: spliceModule(view.state.doc.toString(), { from, to }, reply.code),
        annotations: isolateHistory.of("full"),
      });
      notify({
        text: `Converted the pasted CSS.\nUndo brings it back.${describeNotes(reply)}`,
        stays: reply.notes.length > 0,
      });
    });
  });
}
