import { css, cssVariant, createThemeContract, createVar, slotRecipe, type StyleRule } from "@menthol/css";
import { layered, overlay, truncated } from "../theme/mixins.ts";
import { vars } from "../theme/theme.css.ts";

const { color, space } = vars;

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
    stage: layered({
      position: "fixed",
      inset: vars.panel.inset,
      zIndex: `calc(${vars.panel.zIndex} + ${level})`,
      pointerEvents: "none",
    }),
    preview: layered({
      ...placed,
      border: `2px solid ${color.focus}`,
      background: `color-mix(in oklab, ${color.accent} 20%, transparent)`,
    }),
    root: layered({
      ...overlay,
      ...placed,
      display: "flex",
      flexDirection: "column",
      borderRadius: vars.panel.radius,
      background: vars.panel.fill,
      pointerEvents: "auto",
    }),
    header: layered({
      display: "flex",
      flex: "none",
      alignItems: "center",
      gap: space.xxs,
      height: vars.panel.headerHeight,
      paddingInlineEnd: 6,
      overflow: "clip",
    }),
    dragArea: layered({
      display: "flex",
      flex: 1,
      alignSelf: "stretch",
      alignItems: "center",
      gap: space.xxs,
      minWidth: 0,
      paddingInlineStart: 6,
      cursor: "grab",
      userSelect: "none",
      touchAction: "none",
    }),
    grip: layered({ "&&": { cursor: "inherit", touchAction: "none" } }),
    title: layered({ ...truncated, flex: 1, fontWeight: vars.fontWeight.strong }),
    action: layered({ "&&:not(:hover)": { color: color.textMuted } }),
    body: layered({
      flex: 1,
      minHeight: 0,
      padding: space.md,
      overflow: "auto",
      overscrollBehavior: "contain",
      borderTop: `1px solid ${color.border}`,
      borderRadius: "inherit",
      borderTopLeftRadius: 0,
      borderTopRightRadius: 0,
      _focusVisible: { outline: vars.focusRing, outlineOffset: -2 },
    }),
  },
  variants: {
    docked: { true: { root: layered({ borderRadius: 0 }) } },
    dragging: { true: { dragArea: layered({ cursor: "grabbing" }) } },
  },
});

const handleBase = css(
  layered({
    position: "absolute",
    touchAction: "none",
    $reach: { base: "8px", "@media (pointer: coarse)": "20px" },
  }),
);

const SIDES = { n: "top", e: "right", s: "bottom", w: "left" } as const;
const CURSORS = { n: "ns", s: "ns", e: "ew", w: "ew", ne: "nesw", sw: "nesw", nw: "nwse", se: "nwse" };

// A handle lies mostly outside the panel, clear of the header's buttons and the body's scrollbar.
export const handle = cssVariant(CURSORS, (cursor, name) => {
  const thickness = name.length === 1 ? "$reach" : "calc($reach + 6px)";
  const offsets = [...name].map((side) => [SIDES[side as keyof typeof SIDES], "calc(3px - $reach)"]);
  return [
    handleBase,
    layered({
      width: /[ew]/.test(name) ? thickness : "100%",
      height: /[ns]/.test(name) ? thickness : "100%",
      ...Object.fromEntries(offsets),
      cursor: `${cursor}-resize`,
    }),
  ];
});

export const spoken = css(
  layered({
    position: "absolute",
    width: 1,
    height: 1,
    overflow: "hidden",
    clipPath: "inset(50%)",
    whiteSpace: "nowrap",
  }),
);
