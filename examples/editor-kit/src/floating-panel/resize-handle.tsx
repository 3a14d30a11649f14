import type { ComponentProps, ReactNode } from "react";
import { css, cssVariant } from "../theme/styling.ts";
import type { Handle } from "./geometry.ts";

const base = css({
  position: "absolute",
  touchAction: "none",
  $reach: { base: "8px", _touch: "20px" },
});

const SIDES = { n: "top", e: "right", s: "bottom", w: "left" } as const;
const CURSORS = { n: "ns", s: "ns", e: "ew", w: "ew", ne: "nesw", sw: "nesw", nw: "nwse", se: "nwse" };

// A handle lies mostly outside the panel, clear of the header's buttons and the body's scrollbar.
const handles = cssVariant(CURSORS, (cursor, name) => {
  const thickness = name.length === 1 ? "$reach" : "calc($reach + 6px)";
  const offsets = [...name].map((side) => [SIDES[side as keyof typeof SIDES], "calc(3px - $reach)"]);
  return [
    base,
    {
      width: /[ew]/.test(name) ? thickness : "100%",
      height: /[ns]/.test(name) ? thickness : "100%",
      ...Object.fromEntries(offsets),
      cursor: `${cursor}-resize`,
    },
  ];
});

/** The strip along a side of a panel, or the square at a corner, that takes a drag. */
export function ResizeHandle({ handle, ...rest }: ComponentProps<"div"> & { handle: Handle }): ReactNode {
  return <div {...rest} data-handle={handle} className={handles[handle]} />;
}
