import { cx } from "@menthol/css/runtime";
import type { ReactNode } from "react";
import { Separator, type SeparatorProps } from "react-resizable-panels";
import { splitter } from "./split-pane.css.ts";

export {
  Group as SplitPane,
  type GroupProps as SplitPaneProps,
  Panel as Pane,
  type PanelProps as PaneProps,
} from "react-resizable-panels";

export type SplitterProps = SeparatorProps & { "aria-label": string };

/** The line between two `Pane`s. Arrow keys, Home and End move it, and Enter collapses the pane before it. */
export function Splitter({ className, ...rest }: SplitterProps): ReactNode {
  return <Separator {...rest} className={cx(splitter, className)} />;
}
