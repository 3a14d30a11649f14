import { Tabs } from "@base-ui/react/tabs";
import { type ReactNode, useRef, useState } from "react";
import { flushSync } from "react-dom";
import { convertOnPaste } from "../converter/convert-on-paste.ts";
import { CodeEditor, type EditorHandle } from "../editor/code-editor.tsx";
import { FILE_NAMES, type Files, type Range } from "../engine/protocol.ts";
import type { Compiled } from "../state/use-compilation.ts";
import * as pane from "./pane.css.ts";
import { ProblemBar } from "./problem-bar.tsx";
import type { Notice } from "./toast.tsx";

interface Props {
  readonly files: Files;
  readonly compiled: Compiled | undefined;
  readonly onChange: (name: keyof Files, text: string) => void;
  readonly notify: (notice: Notice) => void;
}

const MARKUP_HINT = `While this is blank, the preview shows each export.

Write HTML here, and name the exports in it:
<p class="\${box}">Hello</p>`;

export function Sources({ files, compiled, onChange, notify }: Props): ReactNode {
  const [shown, show] = useState<keyof Files>("styles");
  const editors = { styles: useRef<EditorHandle>(null), markup: useRef<EditorHandle>(null) };

  function goTo(name: keyof Files, range: Range, replacement?: string): void {
    // A hidden editor cannot take the focus.
    flushSync(() => show(name));
    // After an edit, the range may hold other text.
    editors[name].current!.goTo(range, compiled?.files[name] === files[name] ? replacement : undefined);
  }

  return (
    <Tabs.Root value={shown} onValueChange={show} className={pane.column}>
      <div className={pane.bar}>
        <Tabs.List aria-label="Files" activateOnFocus className={pane.tabList}>
          {Object.entries(FILE_NAMES).map(([name, fileName]) => (
            <Tabs.Tab key={name} value={name} className={pane.tab}>
              {fileName}
            </Tabs.Tab>
          ))}
        </Tabs.List>
      </div>
      <Tabs.Panel value="styles" keepMounted tabIndex={-1} className={pane.column}>
        <CodeEditor
          ref={editors.styles}
          label="Styles"
          language="typescript"
          value={files.styles}
          onChange={(text) => onChange("styles", text)}
          problems={compiled?.problems.styles}
          extension={convertOnPaste(notify)}
          placeholder="Write styles, or paste CSS to convert it."
        />
      </Tabs.Panel>
      <Tabs.Panel value="markup" keepMounted tabIndex={-1} className={pane.column}>
        <CodeEditor
          ref={editors.markup}
          label="Markup"
          language="html"
          value={files.markup}
          onChange={(text) => onChange("markup", text)}
          problems={compiled?.problems.markup}
          severity="warning"
          placeholder={MARKUP_HINT}
        />
      </Tabs.Panel>
      <ProblemBar compiled={compiled} onGoTo={goTo} onClearMarkup={() => onChange("markup", "")} />
    </Tabs.Root>
  );
}
