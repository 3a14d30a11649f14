import type { Meta, StoryObj } from "@storybook/react-vite";
import { useState } from "react";
import { Button, FloatingPanel, NumberInput } from "../src/index.ts";
import { column, note } from "./page.css.ts";

export default { title: "FloatingPanel" } satisfies Meta;

export const Panels: StoryObj = {
  render: function Panels() {
    const [isOpen, setOpen] = useState(true);
    return (
      <>
        <Button aria-pressed={isOpen} onClick={() => setOpen(!isOpen)}>
          Inspector
        </Button>
        {isOpen && (
          <FloatingPanel
            title="Inspector"
            storageKey="stories.inspector"
            defaultRect={{ x: 160, y: 80, width: 240, height: 200 }}
            onClose={() => setOpen(false)}
          >
            <div className={column}>
              <NumberInput label="Width" unit="px" defaultValue={320} min={0} />
              <NumberInput label="Height" unit="px" defaultValue={180} min={0} />
              <NumberInput label="Radius" unit="px" defaultValue={12} min={0} />
              <Button variant="primary">Apply</Button>
            </div>
          </FloatingPanel>
        )}
        <FloatingPanel title="Help" defaultRect={{ x: Infinity, y: 80, width: 240, height: 140 }}>
          <div className={column}>
            <p className={note}>
              Drag the header to move a panel, and to the left, right or bottom edge to dock it.
            </p>
            <p className={note}>
              On the grip, arrow keys move it, with Shift they resize it, and Home resets it.
            </p>
          </div>
        </FloatingPanel>
      </>
    );
  },
};

export const Docked: StoryObj = {
  render: () => (
    <FloatingPanel title="Layers" defaultDock="right">
      <p className={note}>Pull the header away from the edge to let the panel float.</p>
    </FloatingPanel>
  ),
};
