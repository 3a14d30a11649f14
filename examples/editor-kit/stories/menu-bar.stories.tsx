import type { Meta, StoryObj } from "@storybook/react-vite";
import { useState } from "react";
import {
  Menu,
  MenuBar,
  MenuCheckboxItem,
  MenuGroup,
  MenuItem,
  MenuRadioGroup,
  MenuRadioItem,
  MenuSeparator,
  Submenu,
  useShortcut,
} from "../src/index.ts";
import { bar, note } from "./page.css.ts";

export default { title: "MenuBar" } satisfies Meta;

export const Editor: StoryObj = {
  render: function Editor() {
    const [last, setLast] = useState("nothing");
    const [rulers, setRulers] = useState(true);
    const [zoom, setZoom] = useState("100%");
    useShortcut("Mod+S", () => setLast("Save"));
    useShortcut("Shift+R", () => setRulers(!rulers));
    const command = (name: string): { children: string; onSelect: () => void } => ({
      children: name,
      onSelect: () => setLast(name),
    });

    return (
      <>
        <MenuBar aria-label="Main" className={bar}>
          <Menu label="File">
            <MenuItem {...command("New")} />
            <MenuItem {...command("Save")} shortcut="Mod+S" />
            <MenuItem {...command("Revert")} disabled />
            <Submenu label="Export">
              <MenuGroup label="Image">
                <MenuItem {...command("PNG")} />
                <MenuItem {...command("SVG")} />
              </MenuGroup>
              <MenuSeparator />
              <MenuItem {...command("Design tokens")} />
            </Submenu>
            <MenuSeparator />
            <MenuItem {...command("Delete")} danger />
          </Menu>
          <Menu label="View">
            <MenuCheckboxItem checked={rulers} onCheckedChange={setRulers} shortcut="Shift+R">
              Rulers
            </MenuCheckboxItem>
            <MenuSeparator />
            <MenuRadioGroup label="Zoom" value={zoom} onValueChange={setZoom}>
              {["50%", "100%", "200%"].map((value) => (
                <MenuRadioItem key={value} value={value}>
                  {value}
                </MenuRadioItem>
              ))}
            </MenuRadioGroup>
          </Menu>
          <Menu label="Plugins" disabled />
        </MenuBar>
        <output className={note}>
          Chose {last}. Rulers {rulers ? "on" : "off"}, zoom {zoom}.
        </output>
      </>
    );
  },
};

export const Dropdown: StoryObj = {
  render: () => (
    <Menu label="Frame" variant="secondary">
      {Array.from({ length: 40 }, (_, i) => (
        <MenuItem key={i}>Frame {i + 1}</MenuItem>
      ))}
    </Menu>
  ),
};
