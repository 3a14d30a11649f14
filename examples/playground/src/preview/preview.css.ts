import { createVar, css } from "@menthol/css";
import { vars } from "@menthol/editor-kit/theme";
import { bar } from "../ui/pane.css.ts";

const { color, space } = vars;

export const frameWidth = createVar();
export const frameZoom = createVar();

export const toolbar = css([bar, { flexWrap: "wrap" }]);

export const presets = css({ display: "flex", gap: space.xxs, marginLeft: "auto" });

export const widthInput = css({ flex: "none", width: 124 });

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
  boxShadow: `0 0 0 1px ${color.border}`,
  scale: frameZoom,
  transformOrigin: "top",
});

export const zoomLabel = css({
  position: "absolute",
  right: space.sm,
  bottom: "@right",
  padding_: [space.xxs, space.sm],
  border: { base: `1px solid ${color.border}`, Radius: vars.radius.md },
  color: color.textMuted,
  background: color.raised,
  fontSize: vars.fontSize.sm,
});
