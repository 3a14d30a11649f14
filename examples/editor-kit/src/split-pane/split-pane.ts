import { styled } from "@menthol/react";
import { Separator } from "react-resizable-panels";
import { css } from "../theme/styling.ts";

export {
  Group as SplitPane,
  type GroupProps as SplitPaneProps,
  Panel as Pane,
  type PanelProps as PaneProps,
  type SeparatorProps as SplitterProps,
} from "react-resizable-panels";

// A hairline. The library widens the area that takes a drag.
const splitter = css({
  position: "relative",
  zIndex: 1,
  minWidth: 1,
  minHeight: 1,
  background: { base: "$splitter.line", _forcedColors: "CanvasText" },
  outline: "none",
  __after: {
    content: "",
    position: "absolute",
    background: { base: "$splitter.lineActive", _forcedColors: "Highlight" },
    opacity: 0,
    transition_: ["opacity", "$fast"],
  },
  '[aria-orientation="vertical"]::after': { inset: "0 -1px" },
  '[aria-orientation="horizontal"]::after': { inset: "-1px 0" },
  ':focus-visible, [data-separator="hover"], [data-separator="active"]': { __after: { opacity: 1 } },
});

/** The line between two `Pane`s. Arrow keys, Home and End move it, and Enter collapses the pane before it. */
export const Splitter = styled(Separator, splitter);
