import { css } from "@menthol/css";
import { vars } from "@menthol/editor-kit/theme";

const { color, space } = vars;
const phone = "@media (width < 720px)";

export const header = css({
  display: "flex",
  flexWrap: "wrap",
  alignItems: "center",
  gap: { base: space.lg, [phone]: space.xs },
  padding_: [space.sm, space.sm, space.sm, space.md],
  borderBottom: `1px solid ${color.border}`,
});

export const brand = css({
  display: "flex",
  alignItems: "center",
  gap: 6,
  margin_: [0, space.xs, 0, 0],
  fontSize: vars.fontSize.lg,
  fontWeight: vars.fontWeight.strong,
  letterSpacing: "-0.01em",
  __before: {
    content: "",
    width: 16,
    height: "@width",
    marginRight: space.xxs,
    borderRadius: "@width 2px",
    background: `linear-gradient(135deg, #6ee7b7, ${color.accent})`,
  },
});

export const subtitle = css({
  display: { [phone]: "none" },
  color: color.textMuted,
  fontWeight: vars.fontWeight.regular,
});

export const actions = css({ display: "flex", alignItems: "center", gap: space.sm, marginLeft: "auto" });

export const wideOnly = css({ display: { base: "contents", [phone]: "none" } });

export const draftName = css({ marginRight: space.sm, color: color.textMuted });
