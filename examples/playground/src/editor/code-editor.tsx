import { isolateHistory } from "@codemirror/commands";
import { type Diagnostic, setDiagnostics } from "@codemirror/lint";
import { Annotation, type Extension } from "@codemirror/state";
import { EditorView, placeholder as showPlaceholder } from "@codemirror/view";
import {
  type ReactNode,
  type Ref,
  useEffectEvent,
  useImperativeHandle,
  useLayoutEffect,
  useRef,
} from "react";
import type { Problem, Range } from "../engine/protocol.ts";
import { editor } from "./code-editor.css.ts";
import { LANGUAGES, READING, WRITING } from "./extensions.ts";

export interface EditorHandle {
  /** Focuses the editor and selects `range`, after writing `replacement` there if it is given. */
  goTo(range: Range, replacement?: string): void;
}

interface Props {
  readonly value: string;
  /** Without it the text is read-only. */
  readonly onChange?: (value: string) => void;
  readonly problems?: readonly Problem[];
  readonly severity?: Diagnostic["severity"];
  readonly ref?: Ref<EditorHandle>;
  // These are read once.
  readonly label: string;
  readonly language: keyof typeof LANGUAGES;
  readonly placeholder?: string;
  readonly extension?: Extension;
}

const fromProps = Annotation.define<true>();

function clamp({ from, to }: Range, { state: { doc } }: EditorView): Range {
  return { from: Math.min(from, doc.length), to: Math.min(to, doc.length) };
}

/** Only what differs is replaced, which keeps the reader's scroll position and selection. */
function difference(before: string, after: string): Range & { insert: string } {
  const shorter = Math.min(before.length, after.length);
  let head = 0;
  let tail = 0;
  while (head < shorter && before[head] === after[head]) head++;
  while (head + tail < shorter && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  return { from: head, to: before.length - tail, insert: after.slice(head, after.length - tail) };
}

export function CodeEditor(props: Props): ReactNode {
  const { value, problems, severity = "error", ref } = props;
  const parent = useRef<HTMLDivElement>(null);
  const viewRef = useRef<EditorView>(null);

  const report = useEffectEvent((text: string) => props.onChange?.(text));
  const create = useEffectEvent(
    () =>
      new EditorView({
        parent: parent.current!,
        doc: value,
        extensions: [
          props.onChange ? WRITING : READING,
          LANGUAGES[props.language],
          props.extension ?? [],
          props.placeholder ? showPlaceholder(props.placeholder) : [],
          EditorView.contentAttributes.of({ "aria-label": props.label, tabindex: "0" }),
          EditorView.updateListener.of(({ transactions, state }) => {
            if (transactions.some((one) => one.docChanged && !one.annotation(fromProps)))
              report(state.doc.toString());
          }),
        ],
      }),
  );
  useLayoutEffect(() => {
    const view = (viewRef.current = create());
    return () => view.destroy();
  }, []);

  // A later effect could run after the next key, and would then undo it.
  useLayoutEffect(() => {
    const view = viewRef.current!;
    const shown = view.state.doc.toString();
    if (shown === value) return;
    view.dispatch({
      changes: difference(shown, value),
      annotations: [fromProps.of(true), isolateHistory.of("full")],
      ...(!view.state.readOnly && { selection: { anchor: 0 }, scrollIntoView: true }),
    });
  }, [value]);

  useLayoutEffect(() => {
    const view = viewRef.current!;
    const diagnostics = (problems ?? []).flatMap(({ message, range, isWarning }) =>
      range ? { ...clamp(range, view), message, severity: isWarning ? "warning" : severity } : [],
    );
    view.dispatch(setDiagnostics(view.state, diagnostics));
  }, [problems, severity]);

  useImperativeHandle(ref, () => ({
    goTo(range, replacement) {
      const view = viewRef.current!;
      const { from, to } = clamp(range, view);
      view.dispatch({
        changes: replacement === undefined ? [] : { from, to, insert: replacement },
        selection: { anchor: from, head: replacement === undefined ? to : from + replacement.length },
        scrollIntoView: true,
      });
      view.focus();
    },
  }));

  return <div ref={parent} className={editor} />;
}
