import { Lines } from "@menthol/compiler/module-text";
import { Button, FloatingPanel } from "@menthol/editor-kit";
import { type ReactNode, useEffect, useRef, useState } from "react";
import { convertCss, describeFailure, describeNotes } from "../converter/convert-css.ts";
import { CodeEditor, type EditorHandle } from "../editor/code-editor.tsx";
import type { Problem } from "../engine/protocol.ts";
import * as styles from "./convert-panel.css.ts";
import { Message } from "./message.tsx";

interface Props {
  readonly onConverted: (code: string, notes: string) => void;
  readonly onClose: () => void;
}

export function ConvertPanel({ onConverted, onClose }: Props): ReactNode {
  const [css, setCss] = useState("");
  const [scoped, setScoped] = useState(true);
  const [isBusy, setBusy] = useState(false);
  const [problems, setProblems] = useState<Problem[]>([]);
  const editor = useRef<EditorHandle>(null);
  useEffect(() => editor.current!.goTo({ from: 0, to: 0 }), []);
  // The conversion takes a while, and has to replace the files as they are by then.
  const latest = useRef(onConverted);
  useEffect(() => void (latest.current = onConverted));

  async function convert(): Promise<void> {
    if (isBusy) return;
    setBusy(true);
    const reply = await convertCss({ css, scoped });
    setBusy(false);
    if ("message" in reply) {
      const from =
        reply.line === undefined ? undefined : new Lines(css).offsetOf({ line: reply.line - 1, column: 0 });
      setProblems([
        { message: describeFailure(reply), range: from === undefined ? undefined : { from, to: from } },
      ]);
    } else {
      setProblems([]);
      latest.current(reply.code, describeNotes(reply));
    }
  }

  return (
    <FloatingPanel
      title="Convert CSS"
      storageKey="menthol-playground.convert"
      defaultRect={{ x: Infinity, y: 96, width: 440, height: 340 }}
      minWidth={300}
      minHeight={220}
      onClose={onClose}
    >
      <div className={styles.body}>
        <div className={styles.field}>
          <CodeEditor
            ref={editor}
            label="CSS to convert"
            language="css"
            placeholder="Paste a stylesheet here."
            value={css}
            onChange={setCss}
            problems={problems}
          />
        </div>
        <div role="alert">{problems[0] && <Message text={problems[0].message} />}</div>
        <div className={styles.actions}>
          <label className={styles.option}>
            <input type="checkbox" checked={scoped} onChange={({ target }) => setScoped(target.checked)} />
            Make each class a css() call
          </label>
          <Button variant="primary" disabled={css.trim() === ""} onClick={convert}>
            {isBusy ? "Converting…" : "Convert"}
          </Button>
        </div>
      </div>
    </FloatingPanel>
  );
}
