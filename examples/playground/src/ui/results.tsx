import { Tabs } from "@base-ui/react/tabs";
import { Pane, SplitPane, Splitter } from "@menthol/editor-kit";
import type { ReactNode } from "react";
import { Preview } from "../preview/preview.tsx";
import { hasFailed } from "../engine/protocol.ts";
import type { Compiled } from "../state/use-compilation.ts";
import { CodeResult, type TITLES } from "./code-result.tsx";
import * as pane from "./pane.css.ts";
import type { Notice } from "./toast.tsx";

interface Props {
  readonly compiled: Compiled | undefined;
  readonly width: number | undefined;
  readonly onWidthChange: (width: number | undefined) => void;
  readonly isNarrow: boolean;
  readonly notify: (notice: Notice) => void;
}

/** The preview, the objects and the CSS: all at once where there is room, or else as tabs. */
export function Results({ compiled, width, onWidthChange, isNarrow, notify }: Props): ReactNode {
  const output = compiled?.output;
  const staleBadge = output && hasFailed(compiled.problems) && (
    <span className={pane.staleBadge}>Last good result</span>
  );
  const preview = { output, width, onWidthChange };
  const code = (kind: keyof typeof TITLES): ReactNode => (
    <CodeResult kind={kind} text={output?.[kind] ?? ""} hasBar={!isNarrow} notify={notify} />
  );

  if (isNarrow) {
    const panels = { Preview: <Preview {...preview} />, CSS: code("css"), Object: code("objects") };
    return (
      <Tabs.Root defaultValue="Preview" className={pane.column}>
        <div className={pane.bar}>
          <Tabs.List aria-label="Results" activateOnFocus className={pane.tabList}>
            {Object.keys(panels).map((name) => (
              <Tabs.Tab key={name} value={name} className={pane.tab}>
                {name}
              </Tabs.Tab>
            ))}
          </Tabs.List>
          <span className={pane.atEnd}>{staleBadge}</span>
        </div>
        {Object.entries(panels).map(([name, panel]) => (
          <Tabs.Panel key={name} value={name} keepMounted tabIndex={-1} className={pane.column}>
            {panel}
          </Tabs.Panel>
        ))}
      </Tabs.Root>
    );
  }

  return (
    <SplitPane orientation="vertical">
      <Pane id="preview" defaultSize="50%" minSize={120} collapsible>
        <div className={pane.column}>
          <Preview {...preview} heading={<h2 className={pane.title}>Preview</h2>} badge={staleBadge} />
        </div>
      </Pane>
      <Splitter aria-label="Resize the preview" />
      <Pane id="code" minSize={120} collapsible>
        <SplitPane orientation="horizontal">
          <Pane id="objects" minSize={220} collapsible>
            {code("objects")}
          </Pane>
          <Splitter aria-label="Resize the object and the CSS" />
          <Pane id="css" minSize={180} collapsible>
            {code("css")}
          </Pane>
        </SplitPane>
      </Pane>
    </SplitPane>
  );
}
