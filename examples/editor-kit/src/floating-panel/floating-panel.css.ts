import { slotRecipe } from "../theme/styling.ts";

const placed = { position: "absolute", boxSizing: "border-box" } as const;
const BOX = [{ x: { targets: ["left"] }, y: { targets: ["top"] } }, "width", "height"] as const;

export const panel = slotRecipe({
  slots: ["stage", "preview", "root", "header", "dragArea", "grip", "title", "action", "body"],
  base: {
    stage: {
      position: "fixed",
      inset: "$panel.inset",
      zIndex: "calc($panel.zIndex + $stackLevel)",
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
  toggles: {
    docked: { root: { borderRadius: 0 } },
    dragging: { dragArea: { cursor: "grabbing" } },
  },
  props: { stage: [{ level: { targets: ["$stackLevel"] } }], preview: BOX, root: BOX },
});
