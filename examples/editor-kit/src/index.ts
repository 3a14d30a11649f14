export { Button, type ButtonProps } from "./button/button.tsx";
export { FloatingPanel, type FloatingPanelProps } from "./floating-panel/floating-panel.tsx";
export { ContextMenu, type ContextMenuProps } from "./menu/context-menu.tsx";
export {
  MenuCheckboxItem,
  type MenuCheckboxItemProps,
  MenuGroup,
  type MenuGroupProps,
  MenuItem,
  type MenuItemProps,
  MenuRadioGroup,
  type MenuRadioGroupProps,
  MenuRadioItem,
  type MenuRadioItemProps,
  MenuSeparator,
  Submenu,
  type SubmenuProps,
} from "./menu/items.tsx";
export { Menu, MenuBar, type MenuBarProps, type MenuProps } from "./menu/menu-bar.tsx";
export { NumberInput, type NumberInputProps } from "./number-input/number-input.tsx";
export { useShortcut } from "./shortcut/use-shortcut.ts";
export {
  Pane,
  type PaneProps,
  SplitPane,
  type SplitPaneProps,
  Splitter,
  type SplitterProps,
} from "./split-pane/split-pane.ts";
export { vars } from "./theme/theme.css.ts";
