import { Button, ContextMenu, MenuItem } from "@menthol/editor-kit";
import type { ReactNode } from "react";
import { CodeEditor } from "../editor/code-editor.tsx";
import * as pane from "./pane.css.ts";
import { copy, download } from "./take-away.ts";
import type { Notice } from "./toast.tsx";

export const TITLES = { objects: "vanilla-extract object", css: "CSS" };

interface Props {
  readonly kind: keyof typeof TITLES;
  readonly text: string;
  readonly hasBar: boolean;
  readonly notify: (notice: Notice) => void;
}

export function CodeResult({ kind, text, hasBar, notify }: Props): ReactNode {
  const title = TITLES[kind];
  const copyAll = async (): Promise<void> => notify(await copy(text, `the ${title}`));
  const items = (
    <>
      <MenuItem onSelect={copyAll}>Copy all</MenuItem>
      {kind === "css" && <MenuItem onSelect={() => download(text, "app.css")}>Download app.css</MenuItem>}
    </>
  );
  return (
    <div className={pane.column}>
      {hasBar && (
        <div className={pane.bar}>
          <h2 className={pane.title}>{title}</h2>
          {kind === "css" && (
            <span className={pane.detail}>{new Blob([text]).size.toLocaleString("en")} bytes</span>
          )}
          <Button
            variant="ghost"
            size="sm"
            className={pane.atEnd}
            aria-label={`Copy the ${title}`}
            onClick={copyAll}
          >
            Copy
          </Button>
        </div>
      )}
      <ContextMenu items={items} className={pane.column}>
        <CodeEditor label={title} language={kind === "css" ? "css" : "typescript"} value={text} />
      </ContextMenu>
    </div>
  );
}
