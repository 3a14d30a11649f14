import { css } from "@menthol/css";
import { vars } from "@menthol/editor-kit/theme";

const { color, space } = vars;

export const body = css({ display: "flex", flexDirection: "column", gap: space.xs, height: "100%" });

export const field = css({
  flex: 1,
  minHeight: 0,
  overflow: "hidden",
  border: { base: `1px solid ${color.border}`, Radius: vars.radius.md, Color: { _focusWithin: color.focus } },
  background: color.surface,
});

export const actions = css({ display: "flex", alignItems: "center", justifyContent: "space-between" });

export const option = css({
  display: "flex",
  alignItems: "center",
  gap: space.xs,
  accentColor: color.accent,
});
