import { createThemeContract, createVar, type StyleRule } from "@menthol/css";
import { css, cssVariant, slotRecipe } from "../theme/styling.ts";

/** A box in pixels, and a place in the stack of panels. The component sets them inline. */
export const box = createThemeContract({ x: null, y: null, width: null, height: null });
export const level = createVar();

const placed = {
  position: "absolute",
  left: `calc(${box.x} * 1px)`,
  top: `calc(${box.y} * 1px)`,
  width: `calc(${box.width} * 1px)`,
  height: `calc(${box.height} * 1px)`,
  boxSizing: "border-box",
} satisfies StyleRule;

export const panel = slotRecipe({
  slots: ["stage", "preview", "root", "header", "dragArea", "grip", "title", "action", "body"],
  base: {
    stage: {
      position: "fixed",
      inset: "$panel.inset",
      zIndex: `calc($panel.zIndex + ${level})`,
      pointerEvents: "none",
    },
    preview: {
      ...placed,
      border: "2px solid $focus",
      background: "color-mix(in oklab, $accent 20%, transparent)",
    },
    root: {
      overlay: true,
      ...placed,
      display: "flex",
      flexDirection: "column",
      borderRadius: "$panel.radius",
      background: "$panel.fill",
      pointerEvents: "auto",
    },
    header: {
      display: "flex",
      flex: "none",
      alignItems: "center",
      gap: "$xxs",
      height: "$panel.headerHeight",
      paddingInlineEnd: 6,
      overflow: "clip",
    },
    dragArea: {
      display: "flex",
      flex: 1,
      alignSelf: "stretch",
      alignItems: "center",
      gap: "$xxs",
      minWidth: 0,
      paddingInlineStart: 6,
      cursor: "grab",
      userSelect: "none",
      touchAction: "none",
    },
    grip: { "&&": { cursor: "inherit", touchAction: "none" } },
    title: { truncate: true, flex: 1, fontWeight: "$strong" },
    action: { "&&:not(:hover)": { color: "$textMuted" } },
    body: {
      flex: 1,
      minHeight: 0,
      padding: "$md",
      overflow: "auto",
      overscrollBehavior: "contain",
      borderTop: "1px solid $border",
      borderEndStartRadius: "inherit",
      borderEndEndRadius: "inherit",
      _focusVisible: { focusRing: -2 },
    },
  },
  variants: {
    docked: { true: { root: { borderRadius: 0 } } },
    dragging: { true: { dragArea: { cursor: "grabbing" } } },
  },
});

const handleBase = css({
  position: "absolute",
  touchAction: "none",
  $reach: { base: "8px", _touch: "20px" },
});

const SIDES = { n: "top", e: "right", s: "bottom", w: "left" } as const;
const CURSORS = { n: "ns", s: "ns", e: "ew", w: "ew", ne: "nesw", sw: "nesw", nw: "nwse", se: "nwse" };

// A handle lies mostly outside the panel, clear of the header's buttons and the body's scrollbar.
export const handle = cssVariant(CURSORS, (cursor, name) => {
  const thickness = name.length === 1 ? "$reach" : "calc($reach + 6px)";
  const offsets = [...name].map((side) => [SIDES[side as keyof typeof SIDES], "calc(3px - $reach)"]);
  return [
    handleBase,
    {
      width: /[ew]/.test(name) ? thickness : "100%",
      height: /[ns]/.test(name) ? thickness : "100%",
      ...Object.fromEntries(offsets),
      cursor: `${cursor}-resize`,
    },
  ];
});

export const spoken = css({
  position: "absolute",
  width: 1,
  height: 1,
  overflow: "hidden",
  clipPath: "inset(50%)",
  whiteSpace: "nowrap",
});
