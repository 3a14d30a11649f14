import { styled } from "@menthol/react";
import { Separator } from "react-resizable-panels";
import { splitter } from "./split-pane.css.ts";

export {
  Group as SplitPane,
  type GroupProps as SplitPaneProps,
  Panel as Pane,
  type PanelProps as PaneProps,
  type SeparatorProps as SplitterProps,
} from "react-resizable-panels";

/** The line between two `Pane`s. Arrow keys, Home and End move it, and Enter collapses the pane before it. */
export const Splitter = styled(Separator, splitter);
