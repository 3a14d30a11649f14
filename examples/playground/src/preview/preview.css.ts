import { createVar, css } from "@menthol/css";
import { vars } from "@menthol/editor-kit/theme";
import { bar } from "../ui/pane.css.ts";

const { color, space } = vars;

export const frameWidth = createVar();
export const frameZoom = createVar();

export const toolbar = css([
  bar,
  {
    flexWrap: "wrap",
    paddingBlock: space.xs,
    "@media (width < 400px)": { gap: space.xs, paddingInline: space.xs },
  },
]);

export const presets = css({
  display: "flex",
  gap: space.xxs,
  marginLeft: { "h2 + &": "auto" },
  marginRight: { _firstChild: "auto" },
});

export const stage = css({
  position: "relative",
  flex: 1,
  overflow: "hidden",
  background: `radial-gradient(${color.border} 1px, transparent 1px) 50% 0 / 12px 12px ${color.canvas}`,
});

export const frame = css({
  position: "absolute",
  top: 0,
  left: "50%",
  width: frameWidth,
  height: `calc(100% / ${frameZoom})`,
  marginLeft: "calc(@width / -2)",
  border: 0,
  background: color.surface,
  boxShadow: { '[data-inset="true"]': `0 0 0 1px ${color.border}` },
  scale: frameZoom,
  transformOrigin: "top",
});

export const labels = css({
  position: "absolute",
  right: space.sm,
  bottom: "@right",
  display: "flex",
  gap: space.xs,
  pointerEvents: "none",
});

export const zoomLabel = css({
  padding_: [space.xxs, space.sm],
  border: { base: `1px solid ${color.border}`, Radius: vars.radius.md },
  color: color.textMuted,
  background: color.raised,
  fontSize: vars.fontSize.sm,
});
