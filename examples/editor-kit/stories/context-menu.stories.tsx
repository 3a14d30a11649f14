import { cx } from "@menthol/css/runtime";
import type { Meta, StoryObj } from "@storybook/react-vite";
import { useState } from "react";
import { ContextMenu, MenuItem, MenuSeparator, Submenu } from "../src/index.ts";
import { centred, note, workspace } from "./page.css.ts";

export default { title: "ContextMenu" } satisfies Meta;

export const Canvas: StoryObj = {
  render: function Canvas() {
    const [last, setLast] = useState("nothing");
    const items = (
      <>
        <MenuItem onSelect={() => setLast("Duplicate")}>Duplicate</MenuItem>
        <Submenu label="Arrange">
          <MenuItem onSelect={() => setLast("Bring to front")}>Bring to front</MenuItem>
          <MenuItem onSelect={() => setLast("Send to back")}>Send to back</MenuItem>
        </Submenu>
        <MenuSeparator />
        <MenuItem onSelect={() => setLast("Delete")} danger>
          Delete
        </MenuItem>
      </>
    );
    return (
      <>
        <ContextMenu
          items={items}
          role="group"
          aria-label="Canvas"
          tabIndex={0}
          className={cx(workspace, centred)}
        >
          Right-click, press and hold, or use the menu key
        </ContextMenu>
        <output className={note}>Chose {last}.</output>
      </>
    );
  },
};
