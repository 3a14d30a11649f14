import type { Meta, StoryObj } from "@storybook/react-vite";
import { Pane, SplitPane, Splitter } from "../src/index.ts";
import { note, pane, workspace } from "./page.css.ts";

export default { title: "SplitPane" } satisfies Meta;

export const Nested: StoryObj = {
  render: () => (
    <>
      <div className={workspace}>
        <SplitPane>
          <Pane id="layers" defaultSize={200} minSize={120} maxSize={320} collapsible>
            <div className={pane}>Layers</div>
          </Pane>
          <Splitter aria-label="Resize the layers" />
          <Pane>
            <SplitPane orientation="vertical">
              <Pane minSize={80}>
                <div className={pane}>Canvas</div>
              </Pane>
              <Splitter aria-label="Resize the timeline" />
              <Pane defaultSize="30%" minSize={48}>
                <div className={pane}>Timeline</div>
              </Pane>
            </SplitPane>
          </Pane>
        </SplitPane>
      </div>
      <p className={note}>Drag a line, or focus it and use the arrow keys. Enter collapses the layers.</p>
    </>
  ),
};
